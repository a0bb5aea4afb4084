// quakeserve's native Triton backend: runs one stage of a model in OpenVINO, inside Triton's process.
// This file has the functions that Triton calls.
#include <sys/resource.h>

#include <memory>
#include <string>

#include "job.h"
#include "scheduler.h"
#include "stage.h"
#include "triton.h"

namespace quakeserve {
namespace {

// Tells whether a thread had nothing to do since its last request. Triton does not say.
class IdleWatch {
 public:
  void start() noexcept {
    sleeps_ = count_sleeps();
    start_ns_ = now_ns();
  }

  // A kernel that counts no sleeps, as in some sandboxes, leaves only the clock. That also takes a thread
  // that lost its core for an idle one, so it is the second choice.
  bool was_idle() const noexcept {
    const long sleeps = count_sleeps();
    return sleeps > 0 ? sleeps != sleeps_ : now_ns() - start_ns_ > kHandOverNs;
  }

 private:
  static constexpr uint64_t kHandOverNs = 200'000;  // far more than Triton needs for a request that waits

  static long count_sleeps() noexcept {
    rusage usage{};
    getrusage(RUSAGE_THREAD, &usage);
    return usage.ru_nvcsw;
  }

  long sleeps_ = 0;
  uint64_t start_ns_ = 0;
};

class ServedStage {
 public:
  ServedStage(Instance* instance, const std::string& name, const std::string& folder)
      : instance_(instance), stage_(name, folder), scheduler_(Scheduler::of(stage_.description)) {}

  ~ServedStage() { scheduler_->wait_until_finished(stage_); }

  // While this thread computes, arrivals wait in Triton, in order and without bound. So it computes only a
  // request that woke it. Those that were waiting go at once to the scheduler's queue.
  void take(std::unique_ptr<Job> job) {
    scheduler_->submit(stage_, std::move(job), watch_.was_idle());
    watch_.start();
  }

  std::unique_ptr<Job> make_job(Request* request) {
    return std::make_unique<Job>(stage_.description, instance_, request);
  }

 private:
  Instance* const instance_;
  Stage stage_;
  const std::shared_ptr<Scheduler> scheduler_;
  IdleWatch watch_;
};

std::unique_ptr<ServedStage> load(Instance* instance) {
  uint32_t major = 0;
  uint32_t minor = 0;
  check(TRITONBACKEND_ApiVersion(&major, &minor));
  if (major != kInterfaceVersion) throw std::runtime_error("this Triton has another interface for backends");
  Model* model = nullptr;
  const char* name = nullptr;
  const char* folder = nullptr;
  int folder_kind = 0;
  uint64_t version = 0;
  check(TRITONBACKEND_ModelInstanceModel(instance, &model));
  check(TRITONBACKEND_ModelName(model, &name));
  check(TRITONBACKEND_ModelRepository(model, &folder_kind, &folder));
  check(TRITONBACKEND_ModelVersion(model, &version));
  return std::make_unique<ServedStage>(instance, name, std::string(folder) + "/" + std::to_string(version));
}

ServedStage* stage_of(Instance* instance) noexcept {
  void* state = nullptr;
  ignore(TRITONBACKEND_ModelInstanceState(instance, &state));
  return static_cast<ServedStage*>(state);
}

}  // namespace

#pragma GCC visibility push(default)
extern "C" {

Error* TRITONBACKEND_ModelInstanceInitialize(Instance* instance) {
  return guarded([&] {
    try {
      check(TRITONBACKEND_ModelInstanceSetState(instance, load(instance).release()));
    } catch (const std::exception& error) {
      // `serve` knows these words, and turns to the Python backend.
      throw std::runtime_error(std::string("the native backend cannot run: ") + error.what());
    }
  });
}

Error* TRITONBACKEND_ModelInstanceFinalize(Instance* instance) {
  return guarded([&] { delete stage_of(instance); });
}

// The stages use no batcher, so Triton passes one request at a time.
Error* TRITONBACKEND_ModelInstanceExecute(Instance* instance, Request** requests, uint32_t count) {
  ServedStage& stage = *stage_of(instance);
  std::unique_ptr<Job> job;
  // An error returned from here leaves the request with Triton, which answers it. After this, the job does.
  Error* error = guarded([&] {
    if (count != 1) throw std::runtime_error("The native backend needs a config without dynamic_batching.");
    job = stage.make_job(requests[0]);
  });
  if (!error) ignore(guarded([&] { stage.take(std::move(job)); }));
  return error;
}
}
#pragma GCC visibility pop

}  // namespace quakeserve
