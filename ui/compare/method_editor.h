// Edits one method of a pipeline, in a form built from what the method declares. UI thread.
#pragma once

#include "core/methods/method.h"

#include <QWidget>

class QComboBox;
class QDoubleSpinBox;
class QHBoxLayout;

namespace flexor {

/// The choice of method is named `name`, and each parameter's editor "<name>_<key>".
class MethodEditor : public QWidget {
    Q_OBJECT
public:
    /// `title` is what a screen reader says.
    MethodEditor(Stage stage, const QString& name, const QString& title, QWidget* parent = nullptr);

    /// Missing parameters take their defaults. Emits nothing.
    void setMethod(const Method& method);
    const Method& method() const { return method_; }

    /// Beside the choice of method.
    void addWidget(QWidget* widget);

    /// Throws an Error that names the field by its label. Only a typed list can be wrong: the others hold their range.
    void requireValid() const;

signals:
    void changed();

private:
    QWidget* editorFor(const ParameterInfo& info);

    Stage stage_;
    Method method_;
    QComboBox* type_;
    QHBoxLayout* header_;
    QWidget* parameters_ = nullptr;
};

/// Shows no more decimals than the value has, and leaves the wheel to the page unless it has the focus.
QDoubleSpinBox* makeNumberBox(const ParameterInfo& info);

} // namespace flexor
