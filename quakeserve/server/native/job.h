// One request at one stage, from its arrival to its answer.
#pragma once

#include <algorithm>
#include <atomic>
#include <cstring>
#include <mutex>
#include <optional>
#include <string>
#include <vector>

#include "description.h"
#include "inputs.h"
#include "openvino.h"
#include "triton.h"

namespace quakeserve {

// The destructor sends the answer, so every request gets exactly one, whatever went wrong.
class Job {
 public:
  Job(const Description& stage, Instance* instance, Request* request) noexcept
      : stage_(stage), instance_(instance), request_(request) {
    error_ = TRITONBACKEND_ResponseNew(&response_, request_);
  }
  Job(const Job&) = delete;
  Job& operator=(const Job&) = delete;

  ~Job() {
    if (!error_ && (rows_ == 0 || finished_rows_ != rows_)) {
      error_ = TRITONSERVER_ErrorNew(Code::kInternal, "The stage could not take the request.");
    }
    report_statistics();
    if (response_) ignore(TRITONBACKEND_ResponseSend(response_, kFinalResponse, error_));
    ignore(error_);
    ignore(TRITONBACKEND_RequestRelease(request_, kReleaseAll));
  }

  int64_t rows() const { return rows_; }
  bool is_live() const { return inputs_->is_live(); }
  bool was_abandoned() const { return was_abandoned_; }
  uint64_t arrival_ns() const { return arrival_ns_; }

  // Runs `work` unless the job has failed, and fails the job if it throws. Returns whether all is well.
  template <typename Work>
  bool attempt(Work&& work) noexcept {
    std::unique_lock lock(mutex_);
    if (error_) return false;
    lock.unlock();
    Error* error = guarded(work);
    lock.lock();
    if (!error_) std::swap(error_, error);
    ignore(error);
    return !error_;
  }

  void read() {
    inputs_.emplace(stage_, request_);
    rows_ = inputs_->rows();
    reading_ns_ = now_ns() - arrival_ns_;
  }

  // Computes some of the rows. Several threads may do so at once, each with its own engine.
  void compute(openvino::Engine& engine, int64_t first_row, int64_t row_count) {
    const uint64_t start_ns = now_ns();
    bool is_cancelled = false;
    ignore(TRITONBACKEND_RequestIsCancelled(request_, &is_cancelled));
    if (is_cancelled) {
      was_abandoned_ = true;
      throw Failure(Code::kCancelled, "The caller gave up waiting.");
    }

    std::vector<View> outputs;
    try {
      outputs = engine.run(inputs_->slice(first_row, row_count), stage_.outputs.size());
    } catch (const std::runtime_error& error) {
      throw Failure(Code::kInternal, stage_.label + " failed on this input: " + error.what());
    }
    const uint64_t end_ns = now_ns();
    for (size_t index = 0; index < outputs.size(); ++index) {
      check_output(stage_.outputs[index], outputs[index], first_row, row_count);
    }
    write_outputs(outputs, first_row);

    const std::lock_guard lock(mutex_);
    compute_start_ns_ = finished_rows_ == 0 ? start_ns : std::min(compute_start_ns_, start_ns);
    compute_end_ns_ = std::max(compute_end_ns_, end_ns);
    finished_rows_ += row_count;
  }

 private:
  void check_output(const TensorSpec& spec, const View& output, int64_t first_row, int64_t row_count) const {
    if (output.shape.empty() || output.shape[0] != row_count) {
      throw Failure(Code::kInternal,
                    stage_.label + " gave the wrong number of rows for '" + spec.name + "'.");
    }
    const int64_t bad_row = spec.must_be_finite ? first_bad_row(output) : -1;
    if (bad_row >= 0) {
      throw Failure(Code::kInternal, stage_.label + " gave NaN or Inf for '" + spec.name + "' in row " +
                                         std::to_string(first_row + bad_row) +
                                         "; the input may be too large for float32 arithmetic.");
    }
  }

  // A graph that goes row by row has fixed shapes, so the first rows to finish give the shapes of all.
  void write_outputs(const std::vector<View>& outputs, int64_t first_row) {
    std::unique_lock lock(mutex_);
    if (answers_.empty()) answers_ = allocate_answers(outputs);
    lock.unlock();
    for (size_t index = 0; index < outputs.size(); ++index) {
      if (!answers_[index]) continue;
      const View& output = outputs[index];
      char* destination = answers_[index] + offset_of_row(output.shape, first_row) * sizeof(float);
      std::memcpy(destination, output.values, count_values(output.shape) * sizeof(float));
    }
  }

  std::vector<char*> allocate_answers(const std::vector<View>& outputs) {
    std::vector<char*> answers(outputs.size());
    for (size_t index = 0; index < outputs.size(); ++index) {
      const std::string& name = stage_.outputs[index].name;
      if (!is_wanted(request_, name)) continue;
      Shape shape = outputs[index].shape;
      shape[0] = rows_;
      const auto rank = static_cast<uint32_t>(shape.size());
      const size_t bytes = count_values(shape) * sizeof(float);
      Output* output = nullptr;
      void* data = nullptr;
      Memory memory = Memory::kCpu;
      int64_t device = 0;
      check(TRITONBACKEND_ResponseOutput(response_, &output, name.c_str(), DataType::kFloat32, shape.data(),
                                         rank));
      check(TRITONBACKEND_OutputBuffer(output, &data, bytes, &memory, &device));
      if (memory == Memory::kGpu || (bytes > 0 && !data)) {
        throw Failure(Code::kInternal, "There is no memory for '" + name + "'; send smaller batches.");
      }
      answers[index] = static_cast<char*>(data);
    }
    return answers;
  }

  // Triton counts all the time before `start_ns` as queueing, which thus includes the scheduler's queue.
  void report_statistics() const noexcept {
    const uint64_t end_ns = now_ns();
    if (error_) {
      ignore(TRITONBACKEND_ModelInstanceReportStatistics(instance_, request_, false, end_ns, end_ns, end_ns,
                                                         end_ns));
      return;
    }
    const uint64_t start_ns = compute_start_ns_ - reading_ns_;
    ignore(TRITONBACKEND_ModelInstanceReportStatistics(instance_, request_, true, start_ns, compute_start_ns_,
                                                       compute_end_ns_, end_ns));
    ignore(TRITONBACKEND_ModelInstanceReportBatchStatistics(instance_, static_cast<uint64_t>(rows_), start_ns,
                                                            compute_start_ns_, compute_end_ns_, end_ns));
  }

  const Description& stage_;
  Instance* const instance_;
  Request* const request_;
  const uint64_t arrival_ns_ = now_ns();

  // Set by `read`.
  std::optional<Inputs> inputs_;
  int64_t rows_ = 0;
  uint64_t reading_ns_ = 0;

  std::atomic<bool> was_abandoned_ = false;
  std::mutex mutex_;  // guards the rest
  Error* error_ = nullptr;
  Response* response_ = nullptr;
  std::vector<char*> answers_;  // null for an output that was not asked for
  int64_t finished_rows_ = 0;
  uint64_t compute_start_ns_ = 0;
  uint64_t compute_end_ns_ = 0;
};

}  // namespace quakeserve
