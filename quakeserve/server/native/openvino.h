// Runs a graph through OpenVINO's C library. The library's file name changes with every release, so
// it is opened at run time instead of being linked.
#pragma once

#include <dlfcn.h>

#include <cstdint>
#include <fstream>
#include <map>
#include <memory>
#include <mutex>
#include <stdexcept>
#include <string>
#include <vector>

namespace openvino {

using Shape = std::vector<int64_t>;
using Properties = std::map<std::string, std::string>;

inline size_t count_values(const Shape& shape) {
  size_t count = 1;
  for (int64_t length : shape) count *= static_cast<size_t>(length);
  return count;
}

// Float32 values that something else owns.
struct View {
  Shape shape;
  const float* values = nullptr;
};

struct Graph {
  std::string file;
  bool is_compiled = false;  // otherwise the file is `serve`'s checked copy of the published one
  bool by_row = false;       // it takes one row at a time, of fixed shapes
  Properties properties;
};

inline std::string read_bytes(const std::string& path) {
  std::ifstream file;
  file.exceptions(std::ios::failbit | std::ios::badbit);
  file.open(path, std::ios::binary | std::ios::ate);
  const std::streamsize size = file.tellg();
  std::string bytes(static_cast<size_t>(size), '\0');
  file.seekg(0).read(bytes.data(), size);
  return bytes;
}

struct Core;
struct CompiledModel;
struct Request;
struct Tensor;
struct RawShape {
  int64_t rank;
  int64_t* lengths;
};

class Library {
  struct Symbol {
    void* address;
    template <typename Function>
    operator Function*() const {
      return reinterpret_cast<Function*>(address);
    }
  };

  Symbol find(const char* name) const {
    void* address = handle_ ? dlsym(handle_, name) : nullptr;
    if (!address) throw std::runtime_error(dlerror());
    return {address};
  }

  explicit Library(const std::string& path) : handle_(dlopen(path.c_str(), RTLD_NOW)) {}

  void* handle_;
  std::mutex cores_mutex_;
  std::map<Properties, Core*> cores_;

 public:
  // It stays open until the process ends, since OpenVINO's threads outlive the models.
  static Library& open(const std::string& path) {
    static Library* library = new Library(path);
    return *library;
  }

  // OpenVINO puts the cause at the end of several lines of source locations.
  void check(int status) const {
    if (status == 0) return;
    const std::unique_ptr<const char, decltype(free_text)> text(last_error(), free_text);
    std::string message = text ? text.get() : "OpenVINO returned status " + std::to_string(status);
    message.erase(message.find_last_not_of(" \n") + 1);
    throw std::runtime_error(message.substr(message.rfind('\n') + 1));
  }

  // A saved graph takes its properties from the core. With a core for each set, no load waits for another.
  Core* core_with(const Properties& properties) {
    const std::lock_guard lock(cores_mutex_);
    if (const auto found = cores_.find(properties); found != cores_.end()) return found->second;
    Core* core = nullptr;
    check(core_create(&core));
    for (const auto& [key, value] : properties) {
      check(set_property(core, "CPU", key.c_str(), value.c_str(), nullptr));
    }
    return cores_[properties] = core;
  }

  const char* (*last_error)() = find("ov_get_last_err_msg");
  void (*free_text)(const char*) = find("ov_free");
  int (*core_create)(Core**) = find("ov_core_create");
  int (*set_property)(Core*, const char* device, ...) = find("ov_core_set_property");
  int (*import_model)(Core*, const char* bytes, size_t count, const char* device,
                      CompiledModel**) = find("ov_core_import_model");
  int (*compile_model)(Core*, const char* file, const char* device, size_t property_count, CompiledModel**,
                       ...) = find("ov_core_compile_model_from_file");
  void (*free_model)(CompiledModel*) = find("ov_compiled_model_free");
  int (*create_request)(CompiledModel*, Request**) = find("ov_compiled_model_create_infer_request");
  void (*free_request)(Request*) = find("ov_infer_request_free");
  int (*get_input)(Request*, size_t index, Tensor**) = find("ov_infer_request_get_input_tensor_by_index");
  int (*set_input)(Request*, size_t index, Tensor*) = find("ov_infer_request_set_input_tensor_by_index");
  int (*get_output)(Request*, size_t index, Tensor**) = find("ov_infer_request_get_output_tensor_by_index");
  int (*infer)(Request*) = find("ov_infer_request_infer");
  int (*start)(Request*) = find("ov_infer_request_start_async");
  int (*wait)(Request*) = find("ov_infer_request_wait");
  int (*wrap_tensor)(int type, RawShape, const void* values,
                     Tensor**) = find("ov_tensor_create_from_host_ptr");
  int (*tensor_type)(Tensor*, int* type) = find("ov_tensor_get_element_type");
  int (*tensor_shape)(Tensor*, RawShape*) = find("ov_tensor_get_shape");
  int (*tensor_data)(Tensor*, void** values) = find("ov_tensor_data");
  void (*free_tensor)(Tensor*) = find("ov_tensor_free");
  int (*free_shape)(RawShape*) = find("ov_shape_free");
};

// One copy of a graph whose tensors are all float32, for one thread at a time.
class Engine {
 public:
  Engine(Library& library, const Graph& graph)
      : ov_(library), core_(library.core_with(graph.properties)), graph_(graph) {
    if (graph_.is_compiled) compiled_ = read_bytes(graph_.file);
    load();
  }

  // Reads the inputs where they lie. The outputs last until the next run.
  std::vector<View> run(std::vector<View> inputs, size_t output_count) {
    if (!is_sound_) load();
    is_sound_ = false;
    for (size_t index = 0; index < inputs.size(); ++index) {
      View& input = inputs[index];
      const RawShape shape{static_cast<int64_t>(input.shape.size()), input.shape.data()};
      const auto tensor = make(ov_.free_tensor, ov_.wrap_tensor, float32_, shape, input.values);
      ov_.check(ov_.set_input(request_.get(), index, tensor.get()));
    }
    if (graph_.by_row) {
      ov_.check(ov_.infer(request_.get()));
    } else {
      // New lengths can fail. OpenVINO 2026.5's `infer` hides that, and leaves the last outputs in place.
      ov_.check(ov_.start(request_.get()));
      ov_.check(ov_.wait(request_.get()));
    }
    is_sound_ = true;
    std::vector<View> outputs;
    for (size_t index = 0; index < output_count; ++index) outputs.push_back(read_output(index));
    return outputs;
  }

 private:
  template <typename Object>
  using Owned = std::unique_ptr<Object, void (*)(Object*)>;

  // Calls a function that returns a new object through its last argument.
  template <typename Object, typename Create, typename... Arguments>
  Owned<Object> make(void (*destroy)(Object*), Create create, Arguments... arguments) {
    Object* object = nullptr;
    ov_.check(create(arguments..., &object));
    return {object, destroy};
  }

  void load() {
    if (graph_.is_compiled) {
      model_ = make(ov_.free_model, ov_.import_model, core_, compiled_.data(), compiled_.size(), "CPU");
    } else {
      model_ = make(ov_.free_model, ov_.compile_model, core_, graph_.file.c_str(), "CPU", size_t{0});
    }
    request_ = make(ov_.free_request, ov_.create_request, model_.get());
    // Releases number the element types differently, so the graph is asked.
    const auto input = make(ov_.free_tensor, ov_.get_input, request_.get(), size_t{0});
    ov_.check(ov_.tensor_type(input.get(), &float32_));
    is_sound_ = true;
  }

  View read_output(size_t index) {
    const auto tensor = make(ov_.free_tensor, ov_.get_output, request_.get(), index);
    void* values = nullptr;
    ov_.check(ov_.tensor_data(tensor.get(), &values));
    RawShape shape{};
    ov_.check(ov_.tensor_shape(tensor.get(), &shape));
    const std::unique_ptr<RawShape, decltype(ov_.free_shape)> lengths(&shape, ov_.free_shape);
    return {Shape(shape.lengths, shape.lengths + shape.rank), static_cast<const float*>(values)};
  }

  Library& ov_;
  Core* const core_;
  const Graph graph_;
  std::string compiled_;  // OpenVINO goes on reading its constants from here
  Owned<CompiledModel> model_{nullptr, nullptr};
  Owned<Request> request_{nullptr, nullptr};
  int float32_ = 0;
  bool is_sound_ = false;  // a run that fails leaves the graph with the shapes of two requests
};

}  // namespace openvino
