#include "core/analysis/diversity.hpp"

#include <algorithm>
#include <numeric>

#include "core/support/random.hpp"

namespace callboard {
namespace {

using Genes = std::vector<int>;

Genes positions_of(std::span<const int> order) {
  Genes positions(order.size());
  for (int position = 0; position < order.size(); ++position) positions[order[position]] = position;
  return positions;
}

/// One solution, prepared for being compared with many.
class Yardstick {
 public:
  Yardstick(Problem problem, std::span<const int> genes) : problem_(problem), genes_(genes) {
    if (problem == Problem::schedule) {
      index_ = positions_of(genes);
    } else {
      index_.resize(genes.size());
      std::iota(index_.begin(), index_.end(), 0);
      std::stable_sort(index_.begin(), index_.end(), [&](int a, int b) { return genes[a] < genes[b]; });
    }
  }

  double distance_to(std::span<const int> other) const {
    return problem_ == Problem::schedule ? broken_neighbours(other) : broken_teammates(other);
  }

 private:
  double broken_neighbours(std::span<const int> order) const {
    int broken = 0;
    for (std::size_t at = 1; at < order.size(); ++at)
      broken += std::abs(index_[order[at]] - index_[order[at - 1]]) != 1;
    return broken / std::max(1.0, static_cast<double>(order.size()) - 1);
  }

  double broken_teammates(std::span<const int> groups) const {
    Genes seen(groups.size());
    double pairs = 0;
    double kept = 0;
    for (std::size_t begin = 0, end = 0; begin < index_.size(); begin = end) {
      for (; end < index_.size() && genes_[index_[end]] == genes_[index_[begin]]; ++end) {
        pairs += static_cast<double>(end - begin);
        kept += seen[groups[index_[end]]]++;
      }
      for (std::size_t at = begin; at < end; ++at) seen[groups[index_[at]]] = 0;
    }
    return pairs > 0 ? 1 - kept / pairs : 0;
  }

  Problem problem_;
  std::span<const int> genes_;
  /// Each scene's position, or the people sorted by group.
  Genes index_;
};

/// Of an order and its reverse, the one that runs the same way as the reference; the lesser if neither does.
Genes facing(Genes order, const Genes& reference_positions) {
  std::int64_t covariance = 0;
  const auto last = static_cast<std::int64_t>(order.size()) - 1;
  for (std::int64_t at = 0; at <= last; ++at) covariance += (2 * at - last) * reference_positions[order[at]];
  if (covariance < 0 || (covariance == 0 && order.front() > order.back()))
    std::reverse(order.begin(), order.end());
  return order;
}

/// Names each person's group by its first member.
Genes by_first_member(Genes groups) {
  Genes first(groups.size(), -1);
  for (int person = 0; person < groups.size(); ++person) {
    if (first[groups[person]] < 0) first[groups[person]] = person;
    groups[person] = first[groups[person]];
  }
  return groups;
}

double mean_entropy(const std::vector<Genes>& members) {
  const std::size_t length = members[0].size();
  const auto count = static_cast<double>(members.size());
  if (length < 2 || members.size() < 2) return 0;
  std::vector<double> term(members.size() + 1);
  for (int times = 1; times < term.size(); ++times)
    term[times] = -times / count * portable_log(times / count);
  Genes tally(length);
  double sum = 0;
  for (std::size_t at = 0; at < length; ++at) {
    for (const Genes& genes : members) ++tally[genes[at]];
    for (const Genes& genes : members) sum += term[std::exchange(tally[genes[at]], 0)];
  }
  return sum / static_cast<double>(length) / portable_log(std::min(count, static_cast<double>(length)));
}

}  // namespace

double distance(Problem problem, std::span<const int> first, std::span<const int> second) {
  return Yardstick(problem, first).distance_to(second);
}

std::vector<float> distance_matrix(Problem problem, const Population& population) {
  const std::size_t size = population.size();
  std::vector<float> matrix(size * size);
  for (std::size_t row = 0; row < size; ++row) {
    const Yardstick yardstick(problem, population[row].genes);
    for (std::size_t column = 0; column < row; ++column) {
      matrix[row * size + column] = matrix[column * size + row] =
          static_cast<float>(yardstick.distance_to(population[column].genes));
    }
  }
  return matrix;
}

Diversity measure_diversity(Problem problem, const Population& population) {
  if (population.empty()) return {};
  const Genes reference = problem == Problem::schedule
                              ? positions_of(facing(population[0].genes, Genes(population[0].genes.size())))
                              : Genes();
  std::vector<Genes> canonical;
  for (const Solution& member : population) {
    canonical.push_back(problem == Problem::schedule ? facing(member.genes, reference)
                                                     : by_first_member(member.genes));
  }
  Diversity diversity{.members = static_cast<int>(population.size()), .entropy = mean_entropy(canonical)};
  std::sort(canonical.begin(), canonical.end());
  diversity.distinct = static_cast<int>(std::unique(canonical.begin(), canonical.end()) - canonical.begin());

  Population sample;
  for (std::size_t at = 0; at < population.size(); at += (population.size() + 99) / 100)
    sample.push_back(population[at]);
  const std::vector<float> matrix = distance_matrix(problem, sample);
  const auto pairs = static_cast<double>(matrix.size() - sample.size());
  if (pairs > 0) diversity.mean_distance = std::accumulate(matrix.begin(), matrix.end(), 0.0) / pairs;
  return diversity;
}

}  // namespace callboard
