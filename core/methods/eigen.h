// Tables as Eigen's matrices. Slow to compile: include it from .cpp files alone.
#pragma once

#include "core/methods/compiled_pipeline.h"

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

/// The one general product, because each kind that Eigen compiles costs seconds.
Eigen::MatrixXd times(const Eigen::MatrixXd& left, const Eigen::MatrixXd& right);

/// outputs = (inputs - centre) * weights + bias, where `weights` has a row for each input.

FittedStep affineStep(const Eigen::RowVectorXd& centre, const Eigen::MatrixXd& weights, const Eigen::RowVectorXd& bias);

} // namespace flexor
