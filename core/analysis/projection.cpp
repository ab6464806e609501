#include "core/analysis/projection.hpp"

#include <algorithm>
#include <cmath>

#include "core/analysis/statistics.hpp"

namespace callboard {
namespace {

using Matrix = std::vector<std::vector<double>>;

void rotate_pair(double& first, double& second, double cosine, double sine) {
  const double turned = cosine * first - sine * second;
  second = sine * first + cosine * second;
  first = turned;
}

/// Jacobi's method. Leaves the eigenvalues on the diagonal of `symmetric`, and returns the eigenvectors as
/// rows.
Matrix diagonalise(Matrix& symmetric, double negligible) {
  const std::size_t size = symmetric.size();
  Matrix vectors(size, std::vector<double>(size));
  for (std::size_t row = 0; row < size; ++row) vectors[row][row] = 1;
  for (bool turned = true; turned;) {
    turned = false;
    for (std::size_t p = 0; p < size; ++p) {
      for (std::size_t q = p + 1; q < size; ++q) {
        if (std::abs(symmetric[p][q]) <= negligible) continue;
        turned = true;
        const double theta = (symmetric[q][q] - symmetric[p][p]) / (2 * symmetric[p][q]);
        const double tangent = (theta < 0 ? -1 : 1) / (std::abs(theta) + std::sqrt(theta * theta + 1));
        const double cosine = 1 / std::sqrt(tangent * tangent + 1);
        const double sine = tangent * cosine;
        for (std::vector<double>& row : symmetric) rotate_pair(row[p], row[q], cosine, sine);
        for (std::size_t column = 0; column < size; ++column) {
          rotate_pair(symmetric[p][column], symmetric[q][column], cosine, sine);
          rotate_pair(vectors[p][column], vectors[q][column], cosine, sine);
        }
      }
    }
  }
  return vectors;
}

}  // namespace

Projection::Projection(const Matrix& distances) {
  const std::size_t size = distances.size();
  Matrix products = distances;
  for (std::vector<double>& row : products) {
    for (double& entry : row) entry *= entry;
    mean_squares_.push_back(mean(row));
  }
  // Centring the squared distances twice gives the inner products about the landmarks' centre.
  const double mean_square = mean(mean_squares_);
  for (std::size_t row = 0; row < size; ++row) {
    for (std::size_t column = 0; column < size; ++column)
      products[row][column] =
          (mean_squares_[row] + mean_squares_[column] - mean_square - products[row][column]) / 2;
  }
  const Matrix vectors = diagonalise(products, 1e-12 * mean_square);
  std::vector<double> values;
  double spread = 0;
  for (std::size_t row = 0; row < size; ++row)
    spread += values.emplace_back(std::max(0.0, products[row][row]));
  for (std::vector<double>& weights : weights_) {
    const auto greatest = std::max_element(values.begin(), values.end());
    weights.resize(size);
    // Landmarks on a line, or at one point, leave an axis unused.
    if (*greatest <= 1e-9 * spread) continue;
    for (std::size_t landmark = 0; landmark < size; ++landmark)
      weights[landmark] = vectors[greatest - values.begin()][landmark] / (2 * std::sqrt(*greatest));
    faithfulness_ += *greatest / spread;
    *greatest = 0;
  }
}

Point Projection::place(std::span<const double> to_landmarks) const {
  Point point;
  for (std::size_t landmark = 0; landmark < mean_squares_.size(); ++landmark) {
    const double nearness = mean_squares_[landmark] - to_landmarks[landmark] * to_landmarks[landmark];
    point.x += weights_[0][landmark] * nearness;
    point.y += weights_[1][landmark] * nearness;
  }
  return point;
}

}  // namespace callboard
