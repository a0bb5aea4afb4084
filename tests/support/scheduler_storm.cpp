// The whole native backend under a storm of requests, as one program that ThreadSanitizer can follow. It
// would report false races in the real Triton and OpenVINO, which are not instrumented, so both are played
// here. Each argument is the folder of a stage that adds 1, in running order.
#include <atomic>
#include <cstdio>
#include <deque>
#include <future>

#include "backend.cpp"

namespace triton {

struct Error {
  Code code;
  std::string message;
};

struct Metric {
  std::atomic<long> value{0};
};

struct MetricFamily {
  std::string name;
  Metric total;
};

struct Model {
  std::string folder;
};

// As in Triton, one thread for each stage hands it the requests.
struct Instance {
  Model model;
  Instance* next = nullptr;
  void* state = nullptr;
  std::mutex mutex;
  std::condition_variable changed;
  std::deque<Request*> waiting;
  std::thread thread;

  void push(Request* request) {
    const std::lock_guard lock(mutex);
    waiting.push_back(request);
    changed.notify_one();
  }

  Request* pop() {
    std::unique_lock lock(mutex);
    changed.wait(lock, [this] { return !waiting.empty(); });
    Request* request = waiting.front();
    waiting.pop_front();
    return request;
  }
};

struct Request {
  Instance* instance = nullptr;
  int64_t shape[2] = {0, 1};
  std::vector<float> values, answer;
  bool is_live = false;
  std::atomic<bool> is_cancelled{false};
  int failure = 0;
  std::promise<void> ended;
  std::future<void> end = ended.get_future();
};

std::deque<MetricFamily> families;

template <typename To, typename From>
To* as(From* pointer) {
  return reinterpret_cast<To*>(pointer);
}

template <typename Value, typename Given>
Error* give(Value* place, Given value) {
  *place = static_cast<Value>(value);
  return nullptr;
}

// clang-format off
extern "C" {
Error* TRITONSERVER_ErrorNew(Code code, const char* message) { return new Error{code, message}; }
const char* TRITONSERVER_ErrorMessage(Error* error) { return error->message.c_str(); }
void TRITONSERVER_ErrorDelete(Error* error) { delete error; }
Error* TRITONBACKEND_ApiVersion(uint32_t* major, uint32_t*) { return give(major, kInterfaceVersion); }
Error* TRITONBACKEND_ModelName(Model*, const char** name) { return give(name, "stage"); }
Error* TRITONBACKEND_ModelVersion(Model*, uint64_t* version) { return give(version, 1); }
Error* TRITONBACKEND_ModelRepository(Model* model, int*, const char** path) { return give(path, model->folder.c_str()); }
Error* TRITONBACKEND_ModelInstanceModel(Instance* one, Model** model) { return give(model, &one->model); }
Error* TRITONBACKEND_ModelInstanceState(Instance* one, void** state) { return give(state, one->state); }
Error* TRITONBACKEND_ModelInstanceSetState(Instance* one, void* state) { return give(&one->state, state); }
Error* TRITONBACKEND_RequestInputCount(Request*, uint32_t* count) { return give(count, 1); }
Error* TRITONBACKEND_RequestInputByIndex(Request* one, uint32_t, Input** input) { return give(input, as<Input>(one)); }
Error* TRITONBACKEND_RequestOutputCount(Request*, uint32_t* count) { return give(count, 1); }
Error* TRITONBACKEND_RequestOutputName(Request*, uint32_t, const char** name) { return give(name, "y"); }
Error* TRITONBACKEND_RequestParameterCount(Request* one, uint32_t* count) { return give(count, one->is_live); }
Error* TRITONBACKEND_RequestIsCancelled(Request* one, bool* is) { return give(is, one->is_cancelled.load(std::memory_order_relaxed)); }
Error* TRITONBACKEND_ResponseNew(Response** response, Request* one) { return give(response, as<Response>(one)); }
Error* TRITONBACKEND_ResponseOutput(Response* one, Output** output, const char*, DataType, const int64_t*, uint32_t) { return give(output, as<Output>(one)); }
Error* TRITONBACKEND_ResponseSend(Response* one, uint32_t, Error* error) { return give(&as<Request>(one)->failure, error ? error->code : Code{}); }
Error* TRITONBACKEND_ModelInstanceReportStatistics(Instance*, Request*, bool, uint64_t, uint64_t, uint64_t, uint64_t) { return nullptr; }
Error* TRITONBACKEND_ModelInstanceReportBatchStatistics(Instance*, uint64_t, uint64_t, uint64_t, uint64_t, uint64_t) { return nullptr; }
Parameter* TRITONSERVER_ParameterNew(const char*, ParameterType, const void*) { return nullptr; }
void TRITONSERVER_ParameterDelete(Parameter*) {}
Error* TRITONSERVER_MetricNew(Metric** metric, MetricFamily* family, Parameter**, uint64_t) { return give(metric, &family->total); }
Error* TRITONSERVER_MetricDelete(Metric*) { return nullptr; }
// clang-format on

Error* TRITONSERVER_MetricFamilyNew(MetricFamily** family, MetricKind, const char* name, const char*) {
  families.emplace_back().name = name;
  return give(family, &families.back());
}

Error* TRITONSERVER_MetricIncrement(Metric* metric, double amount) {
  metric->value.fetch_add(static_cast<long>(amount), std::memory_order_relaxed);  // so that it hides no race
  return nullptr;
}

Error* TRITONBACKEND_RequestParameter(Request*, uint32_t, const char** key, ParameterType*,
                                      const void** value) {
  *key = "quakeserve_priority";
  return give(value, "live");
}

Error* TRITONBACKEND_InputProperties(Input* input, const char** name, DataType* type, const int64_t** shape,
                                     uint32_t* rank, uint64_t* bytes, uint32_t* buffer_count) {
  *name = "x";
  *type = DataType::kFloat32;
  *shape = as<Request>(input)->shape;
  *rank = 2;
  *buffer_count = 1;
  return give(bytes, as<Request>(input)->values.size() * sizeof(float));
}

Error* TRITONBACKEND_InputBuffer(Input* input, uint32_t, const void** data, uint64_t* bytes, Memory*,
                                 int64_t*) {
  *data = as<Request>(input)->values.data();
  return give(bytes, as<Request>(input)->values.size() * sizeof(float));
}

Error* TRITONBACKEND_OutputBuffer(Output* output, void** data, uint64_t bytes, Memory*, int64_t*) {
  as<Request>(output)->answer.resize(bytes / sizeof(float));
  return give(data, as<Request>(output)->answer.data());
}

Error* TRITONBACKEND_RequestRelease(Request* request, uint32_t) {
  request->values.swap(request->answer);
  request->instance = request->failure ? nullptr : request->instance->next;
  request->instance ? request->instance->push(request) : request->ended.set_value();
  return nullptr;
}
}

}  // namespace triton

// A graph for one row of one value. It fails on a negative one.
struct Tensor {
  const float* value;
};

struct Run {
  const float* input = nullptr;
  float output = 0;
};

// clang-format off
extern "C" {
const char* ov_get_last_err_msg() { return "negative"; }
void ov_free(const char*) {}
int ov_core_create(void**) { return 0; }
int ov_core_set_property(void*, const char*, ...) { return 0; }
int ov_core_import_model() { return 1; }
int ov_core_compile_model_from_file(void*, const char*, const char*, size_t, void**, ...) { return 0; }
void ov_compiled_model_free(void*) {}
int ov_compiled_model_create_infer_request(void*, Run** run) { return *run = new Run, 0; }
void ov_infer_request_free(Run* run) { delete run; }
int ov_infer_request_get_input_tensor_by_index(Run* run, size_t, Tensor** tensor) { return *tensor = new Tensor{run->input}, 0; }
int ov_infer_request_set_input_tensor_by_index(Run* run, size_t, Tensor* tensor) { return run->input = tensor->value, 0; }
int ov_infer_request_get_output_tensor_by_index(Run* run, size_t, Tensor** tensor) { return *tensor = new Tensor{&run->output}, 0; }
int ov_infer_request_infer(Run* run) { return usleep(20), run->output = *run->input + 1, *run->input < 0; }
int ov_infer_request_start_async() { return 1; }
int ov_infer_request_wait() { return 1; }
int ov_tensor_create_from_host_ptr(int, openvino::RawShape, const float* value, Tensor** tensor) { return *tensor = new Tensor{value}, 0; }
int ov_tensor_get_element_type(Tensor*, int*) { return 0; }
int ov_tensor_get_shape(Tensor*, openvino::RawShape* shape) { return *shape = {2, new int64_t[2]{1, 1}}, 0; }
int ov_tensor_data(Tensor* tensor, const float** value) { return *value = tensor->value, 0; }
void ov_tensor_free(Tensor* tensor) { delete tensor; }
int ov_shape_free(openvino::RawShape* shape) { return delete[] shape->lengths, 0; }
}
// clang-format on

using namespace quakeserve;

// Sends bursts of live, batch, failing and abandoned requests, and prints how each ended.
void call(Instance& first, float stage_count, std::deque<Request>& requests) {
  for (int burst = 0; burst < 40; ++burst) {
    const size_t start = requests.size();
    for (int number = 0; number < (burst % 4 ? 1 : 20); ++number) {
      Request& request = requests.emplace_back();
      request.instance = &first;
      request.shape[0] = 1 + number % 5;
      for (int row = 0; row < request.shape[0]; ++row) request.values.push_back(static_cast<float>(row));
      if (number % 7 == 3) request.values.back() = -1;
      request.is_live = number % 3 == 1;
      first.push(&request);
      if (number % 7 == 2) request.is_cancelled.store(true, std::memory_order_relaxed);
    }
    for (size_t index = start; index < requests.size(); ++index) {
      Request& request = requests[index];
      request.end.wait();
      bool is_right = request.values.size() == static_cast<size_t>(request.shape[0]);
      float expected = stage_count;
      for (float value : request.values) is_right &= value == expected++;
      std::printf(request.failure ? "status_%d 1\n" : is_right ? "right 1\n" : "wrong 1\n", request.failure);
    }
  }
}

int main(int count, char** folders) {
  std::deque<Instance> stages(static_cast<size_t>(count - 1));
  for (size_t index = 0; index < stages.size(); ++index) {
    stages[index].model.folder = folders[index + 1];
    if (index > 0) stages[index - 1].next = &stages[index];
    if (Error* error = TRITONBACKEND_ModelInstanceInitialize(&stages[index])) {
      std::fprintf(stderr, "%s\n", error->message.c_str());
      return 1;
    }
  }
  for (Instance& stage : stages) {
    stage.thread = std::thread([&stage] {
      while (Request* request = stage.pop()) check(TRITONBACKEND_ModelInstanceExecute(&stage, &request, 1));
    });
  }
  std::vector<std::thread> callers;
  std::deque<Request> requests[4];  // they outlive the threads that answer them
  for (std::deque<Request>& own : requests) {
    callers.emplace_back(call, std::ref(stages[0]), static_cast<float>(stages.size()), std::ref(own));
  }
  for (std::thread& caller : callers) caller.join();
  for (Instance& stage : stages) {
    stage.push(nullptr);
    stage.thread.join();
    check(TRITONBACKEND_ModelInstanceFinalize(&stage));
  }
  for (MetricFamily& family : families)
    std::printf("%s %ld\n", family.name.c_str(), family.total.value.load());
}
