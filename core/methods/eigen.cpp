#include "core/methods/eigen.h"

namespace flexor {

Eigen::MatrixXd times(const Eigen::MatrixXd& left, const Eigen::MatrixXd& right) {
    return left * right;
}

FittedStep affineStep(const Eigen::RowVectorXd& centre, const Eigen::MatrixXd& weights,
                      const Eigen::RowVectorXd& bias) {
    FittedStep step{"affine", {static_cast<std::int32_t>(weights.cols())}};
    const auto add = [&step](double value) { step.floats.push_back(static_cast<float>(value)); };
    std::for_each(centre.data(), centre.data() + centre.size(), add);
    std::for_each(bias.data(), bias.data() + bias.size(), add);
    for (Eigen::Index input = 0; input < weights.rows(); ++input) {
        for (Eigen::Index output = 0; output < weights.cols(); ++output) {
            add(weights(input, output));
        }
    }
    return step;
}

} // namespace flexor
