#pragma once

#include <cstdint>
#include <exception>
#include <utility>

#if __has_include(<coroutine>)
#include <coroutine>
namespace callboard {
namespace coro = std;
}
#else
// Emscripten 3.1.6 has only the technical specification's header, which clang 14 calls deprecated.
#pragma clang diagnostic ignored "-Wdeprecated-experimental-coroutine"
#include <experimental/coroutine>
namespace callboard {
namespace coro = std::experimental;
}
#endif

#include "core/search/moment.hpp"

namespace callboard {

/// How much of the algorithm an event closes. `never` is for drivers that want no events.
enum class Grain : std::uint8_t { pulse, move, iteration, never };

/// Not a step: yield it from long loops, so that pause and stop answer in time.
struct Pulse {
  static constexpr Grain grain = Grain::pulse;
  void show(Moment& /*moment*/, const Words& /*words*/) const {}
};

/// An event holds references and numbers only, so that yielding is nearly free; `show` runs when someone
/// looks. Trivial destruction also keeps clear of GCC 12 destroying a yielded aggregate's members twice (bug
/// 98401).
template <class T>
concept Event = std::is_trivially_destructible_v<T> &&
    requires(const T& event, Moment& moment, const Words& words) {
  Grain{T::grain};
  event.show(moment, words);
};

/// The meeting point of a running algorithm and its driver.
struct Pacer {
  /// Events at least this coarse suspend the algorithm.
  Grain wanted = Grain::never;
  /// Yields left until it suspends whatever the grain.
  int fuel = 0;
  /// Set when the driver must look at the next yield: the budget is spent or the best has changed.
  bool attention = false;
  std::int64_t steps = 0;
  std::int64_t iterations = 0;

  /// The innermost coroutine, and the event at which it is suspended.
  coro::coroutine_handle<> innermost;
  Grain grain = Grain::pulse;
  const void* event = nullptr;
  void (*show)(const void*, Moment&, const Words&) = nullptr;
  bool at_event = false;
};

/// An algorithm, or a part of one. It may `co_yield` an Event, or another Steps to run that to its end.
class [[nodiscard]] Steps {
 public:
  struct promise_type;
  using Handle = coro::coroutine_handle<promise_type>;

  Steps(Steps&& other) noexcept : handle_(std::exchange(other.handle_, {})) {}
  Steps& operator=(Steps&&) = delete;
  ~Steps() {
    if (handle_) handle_.destroy();
  }

  /// Runs until an event suspends the algorithm. Returns false when it has ended instead.
  bool resume(Pacer& pacer);

 private:
  explicit Steps(Handle handle) : handle_(handle) {}

  Handle handle_;
};

struct Steps::promise_type {
  struct MaybeSuspend {
    bool go_on;
    bool await_ready() const noexcept { return go_on; }
    void await_suspend(coro::coroutine_handle<> /*self*/) const noexcept {}
    void await_resume() const noexcept {}
  };

  // WASM has no tail calls, so nested coroutines are resumed by the loop in `resume`, not by each other.
  struct Nested {
    promise_type& inner;
    bool await_ready() const noexcept { return false; }
    void await_suspend(coro::coroutine_handle<> self) const noexcept {
      inner.caller = self;
      inner.pacer->innermost = Handle::from_promise(inner);
    }
    void await_resume() const {
      if (inner.error) std::rethrow_exception(inner.error);
    }
  };

  Pacer* pacer = nullptr;
  coro::coroutine_handle<> caller;
  std::exception_ptr error;

  Steps get_return_object() { return Steps(Handle::from_promise(*this)); }
  coro::suspend_always initial_suspend() const noexcept { return {}; }
  coro::suspend_always final_suspend() const noexcept {
    pacer->innermost = caller;
    return {};
  }
  void return_void() const {}
  void unhandled_exception() { error = std::current_exception(); }

  Nested yield_value(Steps&& steps) const {
    steps.handle_.promise().pacer = pacer;
    return {steps.handle_.promise()};
  }

  template <Event E>
  MaybeSuspend yield_value(const E& event) const {
    if constexpr (E::grain != Grain::pulse) ++pacer->steps;
    if constexpr (E::grain == Grain::iteration) ++pacer->iterations;
    if (--pacer->fuel > 0 && E::grain < pacer->wanted && !pacer->attention) return {true};
    pacer->at_event = true;
    pacer->grain = E::grain;
    pacer->event = &event;
    pacer->show = [](const void* held, Moment& moment, const Words& words) {
      static_cast<const E*>(held)->show(moment, words);
    };
    return {false};
  }
};

inline bool Steps::resume(Pacer& pacer) {
  if (handle_.promise().pacer == nullptr) {
    handle_.promise().pacer = &pacer;
    pacer.innermost = handle_;
  }
  pacer.at_event = false;
  while (pacer.innermost && !pacer.at_event) pacer.innermost.resume();
  if (handle_.promise().error) std::rethrow_exception(handle_.promise().error);
  return pacer.at_event;
}

}  // namespace callboard
