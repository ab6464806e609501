#pragma once

#include <array>
#include <bit>
#include <span>
#include <vector>

#include "core/support/bit_matrix.hpp"
#include "core/support/weights.hpp"

namespace callboard::exact {

/// A set of scenes or of actors, numbered below 64 x `Words`.
template <int Words>
struct BitSet {
  std::array<Word, Words> words{};

  static BitSet of(std::span<const int> members) {
    BitSet set;
    for (const int member : members) set.add(member);
    return set;
  }

  void add(int member) { words[index(member)] |= Word{1} << (member & 63); }
  void remove(int member) { words[index(member)] &= ~(Word{1} << (member & 63)); }
  bool has(int member) const { return (words[index(member)] >> (member & 63) & 1) != 0; }
  bool empty() const { return !meets(*this); }
  bool meets(const BitSet& other) const {
    for (int at = 0; at < Words; ++at) {
      if ((words[at] & other.words[at]) != 0) return true;
    }
    return false;
  }
  bool within(const BitSet& other) const {
    for (int at = 0; at < Words; ++at) {
      if ((words[at] & ~other.words[at]) != 0) return false;
    }
    return true;
  }
  int count() const {
    int total = 0;
    for (const Word word : words) total += std::popcount(word);
    return total;
  }
  template <class Visit>
  void for_each(Visit visit) const {
    for (int at = 0; at < Words; ++at) for_each_bit(words[at], at * word_bits, visit);
  }
  Word hash(Word seed = 0) const {
    for (const Word word : words) {
      seed = (seed ^ word) * 0x9E3779B97F4A7C15;
      seed ^= seed >> 29;
    }
    return seed;
  }

  friend BitSet operator|(BitSet a, const BitSet& b) {
    for (int at = 0; at < Words; ++at) a.words[at] |= b.words[at];
    return a;
  }
  friend BitSet operator&(BitSet a, const BitSet& b) {
    for (int at = 0; at < Words; ++at) a.words[at] &= b.words[at];
    return a;
  }
  friend BitSet operator-(BitSet a, const BitSet& b) {
    for (int at = 0; at < Words; ++at) a.words[at] &= ~b.words[at];
    return a;
  }
  friend bool operator==(const BitSet& a, const BitSet& b) {
    for (int at = 0; at < Words; ++at) {
      if (a.words[at] != b.words[at]) return false;
    }
    return true;
  }

 private:
  static unsigned index(int member) { return Words == 1 ? 0 : unsigned(member) / word_bits; }
};

using callboard::Weights;

}  // namespace callboard::exact
