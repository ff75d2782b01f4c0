#pragma once

#include <memory>
#include <mutex>
#include <optional>

#include "api/front.hpp"
#include "tools/serve/http/limits.hpp"
#include "tools/serve/http/message.hpp"
#include "tools/serve/http/quota.hpp"
#include "tools/serve/served_networks.hpp"

namespace tideway::serve {

/// How a server puts points on roads.
struct Snapping {
  /// Without one, problems have the usual radius, and OSRM's services have none, as in OSRM.
  std::optional<Metres> radius;
  Side side = Side::any;
};

/// vroom-express's and OSRM's interfaces, without any socket. Threads may share it.
class Service {
 public:
  Service(ServedSources sources, Snapping snapping, Limits limits, Monitor monitor);

  Reply answer(const Request& request);

  /// In OSRM's form for its services, and otherwise in VROOM's.
  static Reply refuse(std::string_view target, Status status, std::string_view message);

  /// Reads the traffic and the closures again, for the requests that start from now on.
  /// If that throws, nothing has changed.
  void reload();

 private:
  /// A request sees the same roads and traffic from start to end, whatever is reloaded.
  std::shared_ptr<const ServedNetworks> snapshot() const;
  std::string answer_osrm(std::string_view target, const Monitor& monitor) const;
  Reply dispatch(const Request& request, const Front& client);

  ServedSources sources_;
  SnapRules osrm_snapping_;
  Limits limits_;
  Monitor monitor_;
  Quota solves_;
  mutable std::mutex mutex_;
  std::shared_ptr<const ServedNetworks> snapshot_;
};

}  // namespace tideway::serve
