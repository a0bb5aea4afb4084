// A request's inputs, read from Triton and checked.
#pragma once

#include <algorithm>
#include <cstring>
#include <string>
#include <string_view>
#include <vector>

#include "description.h"
#include "openvino.h"
#include "triton.h"

namespace quakeserve {

using namespace triton;
using openvino::count_values;
using openvino::Shape;
using openvino::View;

// The first row that holds NaN or Inf, or -1.
inline int64_t first_bad_row(const View& tensor) {
  constexpr uint32_t kExponent = 0x7f800000;
  const size_t row_length = count_values(tensor.shape) / static_cast<size_t>(tensor.shape[0]);
  const float* value = tensor.values;
  for (int64_t row = 0; row < tensor.shape[0]; ++row) {
    uint32_t bad_values = 0;  // counting, with no early exit, lets the compiler use vector instructions
    for (const float* end = value + row_length; value < end; ++value) {
      uint32_t bits;
      std::memcpy(&bits, value, sizeof bits);
      bad_values += (bits & kExponent) == kExponent ? 1 : 0;
    }
    if (bad_values > 0) return row;
  }
  return -1;
}

inline size_t offset_of_row(const Shape& shape, int64_t row) {
  return count_values(shape) / static_cast<size_t>(shape[0]) * static_cast<size_t>(row);
}

// The values stay where Triton holds them, so these last no longer than the request.
class Inputs {
 public:
  // Triton has checked names, types and shapes against the config.
  Inputs(const Description& stage, Request* request) : stage_(stage), request_(request) {
    inputs_.resize(stage_.inputs.size());
    uint32_t count = 0;
    check(TRITONBACKEND_RequestInputCount(request_, &count));
    for (uint32_t index = 0; index < count; ++index) read_input(index);
    if (rows_ == 0) refuse_empty();
    for (size_t index = 0; index < inputs_.size(); ++index) {
      if (!inputs_[index].values) inputs_[index] = make_default(stage_.inputs[index]);
    }
    check_equal_axes();
    read_priority();
  }
  Inputs(const Inputs&) = delete;
  Inputs& operator=(const Inputs&) = delete;

  int64_t rows() const { return rows_; }
  bool is_live() const { return is_live_; }

  std::vector<View> slice(int64_t first_row, int64_t row_count) const {
    std::vector<View> inputs = inputs_;
    for (View& input : inputs) {
      input.values += offset_of_row(input.shape, first_row);
      input.shape[0] = row_count;
    }
    return inputs;
  }

 private:
  [[noreturn]] static void refuse(const std::string& cause) { throw Failure(Code::kInvalidArgument, cause); }

  [[noreturn]] static void refuse_empty() {
    refuse("An input is empty; send at least one row, with no axis of length 0.");
  }

  void read_input(uint32_t index) {
    Input* input = nullptr;
    const char* name = nullptr;
    DataType type{};
    const int64_t* lengths = nullptr;
    uint32_t rank = 0;
    uint64_t bytes = 0;
    uint32_t buffer_count = 0;
    check(TRITONBACKEND_RequestInputByIndex(request_, index, &input));
    check(TRITONBACKEND_InputProperties(input, &name, &type, &lengths, &rank, &bytes, &buffer_count));
    const auto spec = std::find_if(stage_.inputs.begin(), stage_.inputs.end(),
                                   [name](const TensorSpec& one) { return one.name == name; });
    View tensor{Shape(lengths, lengths + rank)};
    if (bytes == 0 || rank == 0) refuse_empty();
    if (rows_ == 0) rows_ = tensor.shape[0];
    const bool is_as_declared = spec != stage_.inputs.end() && type == DataType::kFloat32;
    if (!is_as_declared || tensor.shape[0] != rows_ || !fills(tensor.shape, bytes)) {
      refuse("Input '" + std::string(name) + "' does not match its shape, or the other inputs.");
    }
    if (spec->must_be_finite) sent_bytes_ += bytes;
    if (sent_bytes_ > stage_.max_request_bytes) {
      const std::string limit = std::to_string(stage_.max_request_bytes >> 20);
      refuse("A request may hold " + limit + " MB; send smaller batches.");
    }
    tensor.values = gather(input, bytes, buffer_count);
    const int64_t bad_row = spec->must_be_finite ? first_bad_row(tensor) : -1;
    if (bad_row >= 0) {
      refuse("Input '" + spec->name + "' holds NaN or Inf in row " + std::to_string(bad_row) +
             "; fill gaps before sending it.");
    }
    inputs_[static_cast<size_t>(spec - stage_.inputs.begin())] = std::move(tensor);
  }

  // Whether a tensor of this shape takes exactly `bytes`. A product of the lengths could overflow.
  static bool fills(const Shape& shape, uint64_t bytes) {
    for (int64_t length : shape) {
      if (length <= 0 || bytes % static_cast<uint64_t>(length) != 0) return false;
      bytes /= static_cast<uint64_t>(length);
    }
    return bytes == sizeof(float);
  }

  // The input's values in one aligned block. Only HTTP's bodies, which come in pieces, need a copy.
  const float* gather(Input* input, uint64_t bytes, uint32_t buffer_count) {
    std::vector<std::string_view> pieces;
    for (uint32_t index = 0; index < buffer_count; ++index) {
      const void* data = nullptr;
      uint64_t size = 0;
      Memory memory = Memory::kCpu;
      int64_t device = 0;
      check(TRITONBACKEND_InputBuffer(input, index, &data, &size, &memory, &device));
      if (memory == Memory::kGpu) refuse("A CPU stage cannot read an input in a GPU's memory.");
      const bool is_aligned = reinterpret_cast<uintptr_t>(data) % alignof(float) == 0;
      if (size == bytes && is_aligned) return static_cast<const float*>(data);
      pieces.emplace_back(static_cast<const char*>(data), size);
    }
    std::vector<float>& values = own_values_.emplace_back(bytes / sizeof(float));
    char* next = reinterpret_cast<char*>(values.data());
    const char* end = next + bytes;
    for (std::string_view piece : pieces) next += piece.copy(next, static_cast<size_t>(end - next));
    if (next != end) refuse("An input holds fewer values than its shape says.");
    return values.data();
  }

  View make_default(const TensorSpec& spec) {
    if (!spec.is_optional) refuse("Input '" + spec.name + "' is missing.");
    const Shape shape = spec.shape(rows_);
    return {shape, own_values_.emplace_back(count_values(shape), spec.default_value).data()};
  }

  // Not all of OpenVINO's operations would notice.
  void check_equal_axes() const {
    const auto length = [this](Axis one) { return inputs_[one.input].shape.at(one.axis); };
    const auto name = [this](Axis one) {
      return std::to_string(one.axis) + " of '" + stage_.inputs[one.input].name + "'";
    };
    for (const auto& [first, second] : stage_.equal_axes) {
      if (length(first) == length(second)) continue;
      refuse("Axis " + name(first) + " and axis " + name(second) + " must be of one length.");
    }
  }

  void read_priority() {
    uint32_t count = 0;
    check(TRITONBACKEND_RequestParameterCount(request_, &count));
    for (uint32_t index = 0; index < count; ++index) {
      const char* key = nullptr;
      ParameterType type{};
      const void* value = nullptr;
      check(TRITONBACKEND_RequestParameter(request_, index, &key, &type, &value));
      if (std::string_view(key) == "quakeserve_priority" && type == ParameterType::kString) {
        is_live_ = std::string_view(static_cast<const char*>(value)) == "live";
      }
    }
  }

  const Description& stage_;
  Request* const request_;
  std::vector<View> inputs_;
  std::vector<std::vector<float>> own_values_;
  int64_t rows_ = 0;
  uint64_t sent_bytes_ = 0;
  bool is_live_ = false;
};

}  // namespace quakeserve
