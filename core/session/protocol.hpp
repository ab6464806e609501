#pragma once

#include <string>
#include <string_view>
#include <variant>

#include "core/session/errand.hpp"
#include "core/session/frame.hpp"
#include "core/session/subject.hpp"
#include "core/solve/landscape_survey.hpp"
#include "core/solve/risk_study.hpp"

/// What the UI and an engine worker say to each other. Both are built together, so the bytes have no version.
namespace callboard::protocol {

struct Begin {
  Subject subject;
  RunSettings settings;
  /// Whether the user may step back, which is worth a few hundredths of the speed.
  bool rewindable = false;
  void serialize(auto& archive) { archive(subject, settings, rewindable); }
};

struct Advance {
  Goal goal;
  int times = 1;
  void serialize(auto& archive) { archive(goal, times); }
};

struct Seek {
  std::int64_t step = 0;
  void serialize(auto& archive) { archive(step); }
};

struct Pause {
  void serialize(auto& /*archive*/) {}
};

/// What the other lanes of a parallel run have found.
struct Share {
  Solution best;
  Cost lower_bound;
  void serialize(auto& archive) { archive(best, lower_bound); }
};

/// Compare the plans for an uncertain schedule. The replies are RiskReports.
struct Study {
  std::shared_ptr<const Instance> instance;
  void serialize(auto& archive) { archive(instance); }
};

/// Sample the local optima of a schedule. The replies are Landscapes.
struct Survey {
  std::shared_ptr<const Instance> instance;
  SurveySettings settings;
  void serialize(auto& archive) { archive(instance, settings); }
};

struct Request {
  /// Counts up with each request; replies carry the number of the last one received.
  int ticket = 0;
  std::variant<Begin, Advance, Seek, Pause, Share, Study, Errand, Survey> body;
  void serialize(auto& archive) { archive(ticket, body); }
};

/// True if the request abandons whatever the worker was doing.
inline bool starts_afresh(const Request& request) {
  return std::holds_alternative<Begin>(request.body) || std::holds_alternative<Study>(request.body) ||
         std::holds_alternative<Survey>(request.body);
}

struct Failure {
  std::string message;
  void serialize(auto& archive) { archive(message); }
};

struct Reply {
  int ticket = 0;
  /// True if more replies will follow unasked.
  bool busy = false;
  /// On the way to a step that is sought there are only Replays, and no Frames.
  std::variant<Frame, Failure, RiskReport, Replay, Landscape> body;
  void serialize(auto& archive) { archive(ticket, busy, body); }
};

std::string encode(const Request& request);
std::string encode(const Reply& reply);
Request decode_request(std::string_view bytes);
Reply decode_reply(std::string_view bytes);

}  // namespace callboard::protocol
