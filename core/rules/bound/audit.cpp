#include "core/rules/bound/audit.hpp"

#include <algorithm>
#include <limits>
#include <span>
#include <utility>

#include "core/rules/bound/stretch.hpp"

namespace callboard::bounding {

Audit::Audit(const Market& market, std::vector<double> prices, std::int64_t& work)
    : market_(market),
      work_(work),
      prices_(std::move(prices)),
      values_(market.values(prices_)),
      offers_(market.scene_count),
      closed_(market.scene_count),
      stack_(market.row_count()) {
  Node& root = stack_.front();
  for (int scene = 0; scene < market.scene_count; ++scene) root.open.push_back(scene);
  for (int need = market.scene_count; need < market.crew_row(); ++need) {
    for (const int scene : market.rows[need].links) root.shares.push_back({need, scene});
  }
  // The first location takes no move.
  const bool located = market.first_location < market.crew_row();
  root.paid = values_[market.crew_row()] - (located ? values_[market.first_location] : 0);
  root.room = market.length + market.move_time;
}

void Audit::step() {
  Node& node = stack_[depth_ - 1];
  work_ += 100 + 14 * std::ssize(node.shares) + 14 * std::ssize(node.open);
  for (const int scene : node.open) offers_[scene] = {values_[scene], market_.rows[scene].time};
  for (const Share& share : node.shares) bear(share, share.part);
  share_out(node);
  const double most = node.room + market_.nights < 0 ? 0 : most_profit(node);
  if (most <= 0) {
    --depth_;
  } else if (const int need = narrow(node, most); need >= 0) {
    branch_on_need(node, need);
  } else {
    branch_on_scene(node);
  }
}

double Audit::profit_so_far(const Node& node) const {
  double profit = -node.paid;
  for (const int scene : node.taken) profit += values_[scene];
  return profit;
}

void Audit::bear(const Share& share, double part) {
  offers_[share.scene].gain -= part * values_[share.need];
  offers_[share.scene].time += part * market_.rows[share.need].time;
}

// Each need in turn is laid on the scenes that earn most for their time, so as to level them.
void Audit::share_out(Node& node) {
  for (auto next = node.shares.begin(); next != node.shares.end();) {
    const auto first = next;
    const Offer need{-values_[first->need], market_.rows[first->need].time + 1e-9};
    Offer all = need;
    for (; next != node.shares.end() && next->need == first->need; ++next) {
      bear(*next, -next->part);
      all.gain += offers_[next->scene].gain;
      all.time += offers_[next->scene].time;
    }
    const std::span<Share> shares(&*first, next - first);
    Offer best = need;
    for (const double mean = all.gain / all.time; const Share& share : shares) {
      const Offer& offer = offers_[share.scene];
      const double above = offer.surplus(mean) >= 0 ? 1 : 0;
      best.gain += above * offer.gain;
      best.time += above * offer.time;
    }
    const double level = std::max(0.0, best.gain / best.time);
    double sum = 1e-9;
    for (Share& share : shares) sum += share.part = std::max(0.0, offers_[share.scene].surplus(level));
    for (const double scale = 1 / sum; Share & share : shares) bear(share, share.part *= scale);
  }
}

// The bound is convex in the yield, so the next one to try is where two of its tangents cross.
double Audit::most_profit(Node& node) {
  const double night = values_[market_.move_row()] * market_.night_moves;
  // The margin keeps a high yield from making much of rounding errors.
  const Offer by_day{profit_so_far(node), -node.room - 1e-9 * market_.length};
  const Offer with_nights{by_day.gain - night * market_.nights, by_day.time - market_.nights};
  Offer overfull;
  Offer underfull = with_nights;
  double most = std::numeric_limits<double>::infinity();
  double yield = node.yield;
  for (int pass = 0; pass < 8; ++pass) {
    Offer all = yield > night ? with_nights : by_day;
    for (const int scene : node.open) {
      const double taken = offers_[scene].surplus(yield) > 0 ? 1 : 0;
      all.gain += taken * offers_[scene].gain;
      all.time += taken * offers_[scene].time;
    }
    if (all.surplus(yield) < most) {
      most = all.surplus(yield);
      node.yield = yield;
    }
    (all.time > 0 ? overfull : underfull) = all;
    if (most <= 0 || (overfull.time == 0 && yield == 0)) break;
    if (overfull.time == 0) {
      yield = pass < 2 ? 0.9 * yield : 0;
    } else {
      yield = std::max(0.0, (overfull.gain - underfull.gain) / (overfull.time - underfull.time));
      if (overfull.surplus(yield) > 0.8 * most) break;
    }
  }
  return most;
}

int Audit::narrow(const Node& node, double most) {
  for (const int scene : node.open) {
    const bool fits = market_.rows[scene].time <= node.room + market_.nights;
    closed_[scene] = fits && most + offers_[scene].surplus(node.yield) > 0 ? 0 : 1;
  }
  int chosen = -1;
  double weightiest = -1;
  for (auto next = node.shares.begin(); next != node.shares.end();) {
    const auto first = next;
    const double cost = values_[first->need] + node.yield * market_.rows[first->need].time;
    // What its scenes would gain if it were paid, and the time of those that would then be taken.
    double relief = 0;
    double time = 0;
    bool wanted = false;
    for (; next != node.shares.end() && next->need == first->need; ++next) {
      if (closed_[next->scene] != 0) continue;
      const double surplus = offers_[next->scene].surplus(node.yield);
      const double relieved = surplus + next->part * cost;
      relief += std::max(0.0, relieved) - std::max(0.0, surplus);
      time += relieved > 0 ? offers_[next->scene].time : 0;
      wanted = true;
    }
    if (most + relief <= cost) {
      for (const Share& share : std::span(&*first, next - first)) closed_[share.scene] = 1;
    } else if (const double weight = relief * time; wanted && weight > weightiest) {
      weightiest = weight;
      chosen = first->need;
    }
  }
  return chosen;
}

void Audit::copy_open(const Node& from, Node& to, int paid) {
  to.shares.resize(from.shares.size());
  int count = 0;
  for (const Share& share : from.shares) {
    const int kept = share.need == paid ? 0 : 1 - closed_[share.scene];
    to.shares[count] = share;
    count += kept;
  }
  to.shares.resize(count);
  to.open = from.open;
  std::erase_if(to.open, [this](int scene) { return closed_[scene] != 0; });
  to.taken = from.taken;
  to.paid = from.paid;
  to.room = from.room;
  to.yield = from.yield;
}

void Audit::branch_on_need(Node& node, int need) {
  copy_open(node, node, need);
  for (const int scene : market_.rows[need].links) closed_[scene] = 1;
  copy_open(node, stack_[depth_++]);
  node.paid += values_[need];
  node.room -= market_.rows[need].time;
}

// The longest scene that the bound takes.
void Audit::branch_on_scene(Node& node) {
  int chosen = -1;
  double weightiest = -1;
  for (const int scene : node.open) {
    const double weight = offers_[scene].surplus(0.999 * node.yield) >= 0 ? offers_[scene].time : 0;
    if (closed_[scene] != 0 || weight <= weightiest) continue;
    weightiest = weight;
    chosen = scene;
  }
  if (chosen < 0) {
    --depth_;
    return;
  }
  closed_[chosen] = 1;
  copy_open(node, node);
  Node& with = stack_[depth_++] = node;
  with.taken.push_back(chosen);
  with.room -= market_.rows[chosen].time;
  if (profit_so_far(with) > 0) cheapen(with.taken);
}

void Audit::cheapen(const std::vector<int>& scenes) {
  Stretch stretch(market_, values_);
  stretch.assign(scenes);
  work_ += stretch.work + 10 * market_.row_count();
  if (!stretch.fits() || stretch.profit() <= 0) return;
  if (std::ssize(findings_) < market_.row_count()) findings_.push_back(scenes);
  double earned = 0;
  for (const int scene : scenes) earned += values_[scene];
  for (const int scene : scenes) prices_[scene] = values_[scene] *= 1 - stretch.profit() / earned;
}

}  // namespace callboard::bounding
