#include "core/sequencing/consecutive_ones.hpp"

#include <algorithm>

#include "core/support/bit_matrix.hpp"

// Fulkerson and Gross's method. Two roles overlap if they share a scene and neither contains the other. Roles
// connected by overlaps allow one arrangement of their scenes into cells, up to its mirror image. Two such
// components are either disjoint, or one lies within a single cell of the other, so they nest freely.
namespace callboard {
namespace {

using Role = std::vector<int>;

/// The cells that a component of roles forces, numbered from left to right.
class Arrangement {
 public:
  explicit Arrangement(int scenes) : cell_(scenes, outside) {}

  /// Refines the cells so that `role` is consecutive too. After the first, it must overlap an earlier role.
  bool add(const Role& role) {
    std::vector<int> hits(sizes_.size());
    int newcomers = 0;
    for (const int scene : role) ++(cell_[scene] == outside ? newcomers : hits[cell_[scene]]);
    const int count = static_cast<int>(sizes_.size());
    int low = 0;
    int high = count - 1;
    while (low < count && hits[low] == 0) ++low;
    while (high >= 0 && hits[high] == 0) --high;
    const auto full = [&](int cell) { return hits[cell] == sizes_[cell]; };
    for (int cell = low + 1; cell < high; ++cell) {
      if (!full(cell)) return false;
    }
    // New scenes go beyond an end, so the role must fill its cells right up to that end.
    const bool rightwards = count == 0 || (high == count - 1 && (low == high || full(high)));
    const bool leftwards = !rightwards && low == 0 && (low == high || full(low));
    if (newcomers > 0 && !rightwards && !leftwards) return false;
    const bool faces_left = low == high && newcomers > 0 && leftwards;

    // Each cell splits into a left and a right half, with a spare rank at both ends for the newcomers.
    std::vector<int> ranks(cell_.size(), outside);
    for (const int scene : scenes_) {
      const bool role_takes_right = cell_[scene] == low && !faces_left;
      ranks[scene] = 2 * cell_[scene] + (role_takes_right ? 1 : 2);
    }
    for (const int scene : role) {
      if (cell_[scene] != outside) {
        ranks[scene] += ranks[scene] % 2 == 1 ? 1 : -1;
      } else {
        ranks[scene] = rightwards ? 2 * count + 1 : 0;
        scenes_.push_back(scene);
      }
    }
    renumber(ranks, 2 * count + 2);
    return true;
  }

  const std::vector<int>& scenes() const { return scenes_; }
  int cell(int scene) const { return cell_[scene]; }
  int cell_count() const { return static_cast<int>(sizes_.size()); }

 private:
  static constexpr int outside = -1;

  void renumber(const std::vector<int>& ranks, int rank_count) {
    std::vector<int> members(rank_count);
    for (const int scene : scenes_) ++members[ranks[scene]];
    sizes_.clear();
    for (int& entry : members) {
      if (entry > 0) sizes_.push_back(entry);
      entry = cell_count() - 1;
    }
    for (const int scene : scenes_) cell_[scene] = members[ranks[scene]];
  }

  std::vector<int> cell_;
  std::vector<int> sizes_;
  std::vector<int> scenes_;
};

bool overlap(std::span<const Word> a, std::span<const Word> b) {
  Word both = 0;
  Word only_a = 0;
  Word only_b = 0;
  for (std::size_t word = 0; word < a.size(); ++word) {
    both |= a[word] & b[word];
    only_a |= a[word] & ~b[word];
    only_b |= b[word] & ~a[word];
  }
  return both != 0 && only_a != 0 && only_b != 0;
}

/// The arrangement of each component, or nothing if one is impossible.
std::optional<std::vector<Arrangement>> arrange(const std::vector<Role>& roles, int scenes) {
  const int count = static_cast<int>(roles.size());
  BitMatrix bits(count, scenes);
  for (int role = 0; role < count; ++role) {
    for (const int scene : roles[role]) bits.set(role, scene);
  }
  std::vector<Arrangement> components;
  std::vector<bool> reached(count);
  for (int seed = 0; seed < count; ++seed) {
    if (reached[seed]) continue;
    reached[seed] = true;
    Arrangement& arrangement = components.emplace_back(scenes);
    std::vector<int> queue{seed};
    for (std::size_t next = 0; next < queue.size(); ++next) {
      if (!arrangement.add(roles[queue[next]])) return std::nullopt;
      for (int role = 0; role < count; ++role) {
        if (reached[role] || !overlap(bits.row(queue[next]), bits.row(role))) continue;
        reached[role] = true;
        queue.push_back(role);
      }
    }
  }
  return components;
}

/// Orders the scenes by their cell in each component, outer components first.
Order nest(std::vector<Arrangement> components, int scenes) {
  std::stable_sort(components.begin(), components.end(), [](const Arrangement& a, const Arrangement& b) {
    return std::pair(b.scenes().size(), a.cell_count()) < std::pair(a.scenes().size(), b.cell_count());
  });
  std::vector<std::vector<std::pair<int, int>>> paths(scenes);
  for (int index = 0; index < components.size(); ++index) {
    for (const int scene : components[index].scenes())
      paths[scene].emplace_back(index, components[index].cell(scene));
  }
  Order order = given_order(scenes);
  std::stable_sort(order.begin(), order.end(), [&](int a, int b) { return paths[a] < paths[b]; });
  return order;
}

}  // namespace

std::optional<Order> consecutive_ones_order(const std::vector<std::vector<int>>& roles, int scenes) {
  std::optional<std::vector<Arrangement>> components = arrange(roles, scenes);
  if (!components) return std::nullopt;
  return nest(std::move(*components), scenes);
}

}  // namespace callboard
