// Tables as Eigen's matrices. Slow to compile: include it from .cpp files alone.
#pragma once

#include "core/pipeline/compiled.h"

#include <Eigen/Core>

namespace flexor {

using RowMatrixXf = Eigen::Matrix<float, Eigen::Dynamic, Eigen::Dynamic, Eigen::RowMajor>;

inline Eigen::Map<const RowMatrixXf> view(const Table& table) {
    return {table.values.data(), static_cast<Eigen::Index>(table.rows()), static_cast<Eigen::Index>(table.columns)};
}

inline Eigen::Map<const Eigen::RowVectorXf> view(std::span<const float> values) {
    return {values.data(), static_cast<Eigen::Index>(values.size())};
}

inline Table tableOf(const RowMatrixXf& matrix) {
    return {static_cast<std::size_t>(matrix.cols()), {matrix.data(), matrix.data() + matrix.size()}};
}

/// outputs = (inputs - centre) * weights + bias, where `weights` has a row for each input.
inline FittedStep affineStep(const Eigen::RowVectorXd& centre, const Eigen::MatrixXd& weights,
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
