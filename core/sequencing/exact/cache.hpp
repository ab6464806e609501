#pragma once

#include <algorithm>
#include <utility>

#include "core/sequencing/exact/node.hpp"

namespace callboard::exact {

/// Lower bounds on the rest of nodes that have been searched. A node and its mirror image share an entry.
/// Keys are stored whole, so a hit is never false. The table grows a shard at a time, which keeps every
/// pause short, and at its cap forgets the nodes with the fewest open scenes.
template <int Words>
class Cache {
 public:
  explicit Cache(std::int64_t bytes) : shards_(shard_count) {
    // One shard more, for the copy that exists while a shard grows.
    const std::int64_t room = bytes / (shard_count + 1) / std::int64_t{sizeof(Entry)};
    largest_ = static_cast<std::uint32_t>(std::max<std::int64_t>(room, window));
  }

  /// The bound recorded for `node`, or 0.
  std::int64_t find(const Node<Words>& node) const {
    const Key key = key_of(node);
    const Word hash = key.hash();
    const Shard& shard = shards_[hash % shard_count];
    if (shard.entries.empty()) return 0;
    const Entry* entry = &shard.entries[shard.home(hash)];
    for (int step = 0; step < window; ++step) {
      if (entry[step].key == key) return entry[step].rest;
    }
    return 0;
  }

  void record(const Node<Words>& node, std::int64_t rest) {
    const Key key = key_of(node);
    Shard& shard = shards_[key.hash() % shard_count];
    if (2 * shard.used >= shard.entries.size() && shard.entries.size() < largest_) grow(shard);
    shard.insert({key, rest});
  }

 private:
  using Set = BitSet<Words>;
  static constexpr int shard_count = 256;
  static constexpr int window = 4;

  struct Key {
    Set open;
    Set one_end;
    Set other_end;

    Word hash() const { return other_end.hash(one_end.hash(open.hash())); }
    bool operator==(const Key&) const = default;
  };
  struct Entry {
    Key key;
    std::int64_t rest = 0;
  };
  struct Shard {
    std::vector<Entry> entries;
    std::uint32_t used = 0;

    std::size_t home(Word hash) const { return (hash >> 32) * Word{entries.size() - window + 1} >> 32; }
    void insert(const Entry& fresh) {
      Entry* entry = &entries[home(fresh.key.hash())];
      Entry* victim = entry;
      for (int step = 0; step < window; ++step) {
        if (entry[step].key == fresh.key) {
          entry[step].rest = std::max(entry[step].rest, fresh.rest);
          return;
        }
        if (entry[step].key.open.count() < victim->key.open.count()) victim = entry + step;
      }
      used += victim->key.open.empty() ? 1 : 0;
      *victim = fresh;
    }
  };

  static Key key_of(const Node<Words>& node) {
    const int first = node.waiting[0].words < node.waiting[1].words ? 0 : 1;
    return {node.open, node.waiting[first], node.waiting[1 - first]};
  }

  void grow(Shard& shard) const {
    const std::size_t size = std::clamp<std::size_t>(2 * shard.entries.size(), window, largest_);
    const Shard old = std::exchange(shard, {std::vector<Entry>(size)});
    for (const Entry& entry : old.entries) {
      if (!entry.key.open.empty()) shard.insert(entry);
    }
  }

  std::vector<Shard> shards_;
  std::uint32_t largest_;
};

}  // namespace callboard::exact
