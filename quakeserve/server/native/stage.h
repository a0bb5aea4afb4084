// A loaded stage: its copies of the graph, and its series on Triton's metrics page.
#pragma once

#include <unistd.h>

#include <memory>
#include <string>
#include <vector>

#include "description.h"
#include "openvino.h"
#include "triton.h"

namespace quakeserve {

using namespace triton;

class Series {
 public:
  Series(MetricFamily* family, const std::string& model) {
    const std::string process = std::to_string(getpid());
    Parameter* labels[] = {TRITONSERVER_ParameterNew("model", ParameterType::kString, model.c_str()),
                           TRITONSERVER_ParameterNew("process", ParameterType::kString, process.c_str())};
    Error* error = TRITONSERVER_MetricNew(&metric_, family, labels, std::size(labels));
    for (Parameter* label : labels) TRITONSERVER_ParameterDelete(label);
    check(error);
  }
  Series(const Series&) = delete;
  Series& operator=(const Series&) = delete;
  ~Series() { ignore(TRITONSERVER_MetricDelete(metric_)); }

  void add(double amount) noexcept { ignore(TRITONSERVER_MetricIncrement(metric_, amount)); }

 private:
  Metric* metric_ = nullptr;
};

// Made once for the process: Triton lets two versions of a stage share a series only within one family.
struct Families {
  static const Families& get() {
    static const Families families;
    return families;
  }

  static MetricFamily* make(MetricKind kind, const std::string& name, const char* meaning) {
    MetricFamily* family = nullptr;
    check(TRITONSERVER_MetricFamilyNew(&family, kind, ("quakeserve_stage_" + name).c_str(), meaning));
    return family;
  }

  MetricFamily* waiting = make(MetricKind::kGauge, "waiting_requests", "Requests in the stage's queue.");
  MetricFamily* wait_s =
      make(MetricKind::kCounter, "wait_seconds_total", "Time that requests spent in the stage's queue.");
  MetricFamily* refused =
      make(MetricKind::kCounter, "refused_total", "Requests refused because the queue was full.");
  MetricFamily* abandoned =
      make(MetricKind::kCounter, "abandoned_total", "Requests dropped because their callers had given up.");
};

struct Stage {
  // `serve` has verified and probed the graph.
  Stage(const std::string& model_name, const std::string& folder)
      : name(model_name),
        description(read_description(folder + "/stage.txt")),
        waiting_series(Families::get().waiting, name),
        wait_s_series(Families::get().wait_s, name),
        refused_series(Families::get().refused, name),
        abandoned_series(Families::get().abandoned, name) {
    openvino::Library& library = openvino::Library::open(description.openvino_library);
    for (size_t copy = 0; copy < description.copies; ++copy) {
      idle_engines.push_back(std::make_unique<openvino::Engine>(library, description.graph));
      warm_up(*idle_engines.back());
    }
  }

  // OpenVINO allocates memory and generates code in a graph's first run.
  void warm_up(openvino::Engine& engine) const {
    std::vector<std::vector<float>> values;
    std::vector<openvino::View> inputs;
    for (const TensorSpec& spec : description.inputs) {
      if (spec.row_shape.empty()) return;
      values.emplace_back(openvino::count_values(spec.shape(1)), 1.0f);
      inputs.push_back({spec.shape(1), values.back().data()});
    }
    engine.run(inputs, description.outputs.size());
  }

  const std::string name;
  const Description description;
  Series waiting_series;
  Series wait_s_series;
  Series refused_series;
  Series abandoned_series;

  // Guarded by the scheduler's mutex.
  std::vector<std::unique_ptr<openvino::Engine>> idle_engines;  // the last is the likeliest to be in a cache
  size_t waiting_live = 0;
  size_t waiting_batch = 0;
  size_t unfinished = 0;
};

}  // namespace quakeserve
