// Edits one part of a pipeline, in a form built from what the part declares. UI thread.
#pragma once

#include "core/parts/parts.h"

#include <QWidget>

class QComboBox;
class QDoubleSpinBox;
class QHBoxLayout;

namespace flexor {

/// The choice of part is named `name`, and each parameter's editor "<name>_<key>".
class PartEditor : public QWidget {
    Q_OBJECT
public:
    /// `title` is what a screen reader says.
    PartEditor(Stage stage, const QString& name, const QString& title, QWidget* parent = nullptr);

    /// Missing parameters take their defaults. Emits nothing.
    void setPart(const Part& part);
    const Part& part() const { return part_; }

    /// Beside the choice of part.
    void addWidget(QWidget* widget);

signals:
    void changed();

private:
    QWidget* editorFor(const ParameterInfo& info);

    Stage stage_;
    Part part_;
    QComboBox* type_;
    QHBoxLayout* header_;
    QWidget* parameters_ = nullptr;
};

/// Shows no more decimals than the value has, and leaves the wheel to the page unless it has the focus.
QDoubleSpinBox* makeNumberBox(const ParameterInfo& info);

} // namespace flexor
