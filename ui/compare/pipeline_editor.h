// Puts a pipeline together from any methods, starting from a preset or a file. UI thread.
#pragma once

#include "ui/compare/method_editor.h"

class QCheckBox;
class QLabel;
class QVBoxLayout;

namespace flexor {

class Banner;
class Task;

class PipelineEditor : public QWidget {
    Q_OBJECT
public:
    /// Starts with the default pipeline.
    explicit PipelineEditor(QWidget* parent = nullptr);

    void setPipeline(const Pipeline& pipeline);

    /// Completed. Once edited, it no longer carries a preset's id. Throws an Error if the entries do not fit together.
    Pipeline pipeline() const;

    /// As it stands, unchecked, and with the features that were last set.
    const Pipeline& draft() const { return edited_; }

private:
    QWidget* makeSignalCard();
    QWidget* makeFeatureCard();
    QWidget* makeDecisionCard();
    void addNumber(QVBoxLayout* column, const ParameterInfo& info, std::function<double(const Pipeline&)> get,
                   std::function<void(Pipeline&, double)> set);
    void addMethod(QVBoxLayout* column, Stage stage, const QString& name, const QString& title,
                   Method Pipeline::*member);
    void addFeature(const Method& method);
    void showChange();
    void load();
    void save();

    struct Number {
        QDoubleSpinBox* box;
        std::function<double(const Pipeline&)> get;
    };

    std::vector<Pipeline> presets_;
    Pipeline origin_; ///< as last set
    Pipeline edited_; ///< but for its features, which their editors hold
    std::vector<Number> numbers_;
    std::vector<std::pair<MethodEditor*, Method Pipeline::*>> methods_;
    std::vector<MethodEditor*> features_;
    QComboBox* preset_;
    QLabel* description_;
    Banner* banner_;
    Task* file_;
    QCheckBox* gate_ = nullptr;
    QVBoxLayout* featureColumn_ = nullptr;
    int featuresMade_ = 0;
};

} // namespace flexor
