// The part of Triton's C interface that the backend calls. Triton supplies these symbols when it loads the
// library, so nothing is linked and none of its headers is needed.
#pragma once

#include <chrono>
#include <cstdint>
#include <stdexcept>
#include <string>

namespace triton {

struct Backend;
struct Error;
struct Input;
struct Instance;
struct Metric;
struct MetricFamily;
struct Model;
struct Output;
struct Parameter;
struct Request;
struct Response;

enum class Code { kInternal = 1, kInvalidArgument = 3, kUnavailable = 4, kCancelled = 7 };
enum class DataType { kFloat32 = 11, kBytes = 13 };
enum class Memory { kCpu = 0, kGpu = 2 };
enum class MetricKind { kCounter = 0, kGauge = 1 };
enum class ParameterType { kString = 0 };
constexpr uint32_t kInterfaceVersion = 1;
constexpr uint32_t kFinalResponse = 1;
constexpr uint32_t kReleaseAll = 1;

extern "C" {
Error* TRITONSERVER_ErrorNew(Code, const char* message);
const char* TRITONSERVER_ErrorMessage(Error*);
void TRITONSERVER_ErrorDelete(Error*);

Error* TRITONBACKEND_ApiVersion(uint32_t* major, uint32_t* minor);
Error* TRITONBACKEND_ModelName(Model*, const char** name);
Error* TRITONBACKEND_ModelVersion(Model*, uint64_t* version);
Error* TRITONBACKEND_ModelRepository(Model*, int* kind, const char** folder);
Error* TRITONBACKEND_ModelInstanceModel(Instance*, Model**);
Error* TRITONBACKEND_ModelInstanceState(Instance*, void** state);
Error* TRITONBACKEND_ModelInstanceSetState(Instance*, void* state);

Error* TRITONBACKEND_RequestInputCount(Request*, uint32_t* count);
Error* TRITONBACKEND_RequestInputByIndex(Request*, uint32_t index, Input**);
Error* TRITONBACKEND_RequestOutputCount(Request*, uint32_t* count);
Error* TRITONBACKEND_RequestOutputName(Request*, uint32_t index, const char** name);
Error* TRITONBACKEND_RequestParameterCount(Request*, uint32_t* count);
Error* TRITONBACKEND_RequestParameter(Request*, uint32_t index, const char** key, ParameterType*,
                                      const void** value);
Error* TRITONBACKEND_RequestIsCancelled(Request*, bool* is_cancelled);
Error* TRITONBACKEND_RequestRelease(Request*, uint32_t flags);
Error* TRITONBACKEND_InputProperties(Input*, const char** name, DataType*, const int64_t** shape,
                                     uint32_t* rank, uint64_t* bytes, uint32_t* buffer_count);
Error* TRITONBACKEND_InputBuffer(Input*, uint32_t index, const void** data, uint64_t* bytes, Memory*,
                                 int64_t* device);

Error* TRITONBACKEND_ResponseNew(Response**, Request*);
Error* TRITONBACKEND_ResponseDelete(Response*);
Error* TRITONBACKEND_ResponseOutput(Response*, Output**, const char* name, DataType, const int64_t* shape,
                                    uint32_t rank);
Error* TRITONBACKEND_OutputBuffer(Output*, void** data, uint64_t bytes, Memory*, int64_t* device);
Error* TRITONBACKEND_ResponseSend(Response*, uint32_t flags, Error*);

Error* TRITONBACKEND_ModelInstanceReportStatistics(Instance*, Request*, bool success, uint64_t start_ns,
                                                   uint64_t compute_start_ns, uint64_t compute_end_ns,
                                                   uint64_t end_ns);
Error* TRITONBACKEND_ModelInstanceReportBatchStatistics(Instance*, uint64_t rows, uint64_t start_ns,
                                                        uint64_t compute_start_ns, uint64_t compute_end_ns,
                                                        uint64_t end_ns);

Parameter* TRITONSERVER_ParameterNew(const char* name, ParameterType, const void* value);
void TRITONSERVER_ParameterDelete(Parameter*);
Error* TRITONSERVER_MetricFamilyNew(MetricFamily**, MetricKind, const char* name, const char* meaning);
Error* TRITONSERVER_MetricNew(Metric**, MetricFamily*, Parameter** labels, uint64_t label_count);
Error* TRITONSERVER_MetricIncrement(Metric*, double amount);
Error* TRITONSERVER_MetricDelete(Metric*);
}

// A fault, with the status that the caller gets for it.
struct Failure : std::runtime_error {
  Failure(Code status, const std::string& message) : std::runtime_error(message), code(status) {}
  Code code;
};

inline void ignore(Error* error) noexcept {
  if (error) TRITONSERVER_ErrorDelete(error);
}

inline void check(Error* error) {
  if (!error) return;
  const std::string message = TRITONSERVER_ErrorMessage(error);
  TRITONSERVER_ErrorDelete(error);
  throw std::runtime_error(message);
}

// Runs `work`, and returns whatever it throws as an error. An exception that reached Triton would end it.
template <typename Work>
Error* guarded(Work&& work) noexcept {
  try {
    work();
    return nullptr;
  } catch (const Failure& failure) {
    return TRITONSERVER_ErrorNew(failure.code, failure.what());
  } catch (const std::exception& error) {
    return TRITONSERVER_ErrorNew(Code::kInternal, error.what());
  } catch (...) {
    return TRITONSERVER_ErrorNew(Code::kInternal, "The stage failed for an unknown reason.");
  }
}

inline bool is_wanted(Request* request, const std::string& output) {
  uint32_t count = 0;
  check(TRITONBACKEND_RequestOutputCount(request, &count));
  for (uint32_t index = 0; index < count; ++index) {
    const char* name = nullptr;
    check(TRITONBACKEND_RequestOutputName(request, index, &name));
    if (output == name) return true;
  }
  return false;
}

// The clock of Triton's statistics.
inline uint64_t now_ns() noexcept {
  const std::chrono::nanoseconds time = std::chrono::steady_clock::now().time_since_epoch();
  return static_cast<uint64_t>(time.count());
}

}  // namespace triton
