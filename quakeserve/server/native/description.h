// What `serve` tells the backend about a stage, in a file that native_backend.py writes.
#pragma once

#include <fstream>
#include <iomanip>
#include <string>
#include <vector>

#include "openvino.h"

namespace quakeserve {

struct TensorSpec {
  std::string name;
  bool must_be_finite = false;  // true of the model's own inputs and outputs
  bool is_optional = false;
  float default_value = 0;
  openvino::Shape row_shape;  // an example if lengths vary, and empty if there is none

  openvino::Shape shape(int64_t rows) const {
    openvino::Shape lengths{rows};
    lengths.insert(lengths.end(), row_shape.begin(), row_shape.end());
    return lengths;
  }
};

struct Axis {
  size_t input = 0;
  size_t axis = 0;
};

struct Description {
  static constexpr int kFormat = 1;

  std::string label;  // names the stage in errors
  std::string openvino_library;
  openvino::Graph graph;
  std::string flags_file;  // one for all the stages of a model
  int index = 0;           // in running order
  size_t workers = 0;      // threads that all the stages of the model share
  size_t copies = 0;       // of the graph
  size_t max_queue = 0;    // for each priority; 0 for any number
  size_t max_request_bytes = 0;
  std::vector<TensorSpec> inputs;  // in the graph's order
  std::vector<TensorSpec> outputs;
  std::vector<std::pair<Axis, Axis>> equal_axes;
};

inline std::istream& operator>>(std::istream& file, TensorSpec& spec) {
  size_t rank = 0;
  file >> std::quoted(spec.name) >> spec.must_be_finite >> spec.is_optional >> spec.default_value >> rank;
  spec.row_shape.resize(rank);
  for (int64_t& length : spec.row_shape) file >> length;
  return file;
}

// Each line is a key and its values.
inline Description read_description(const std::string& path) {
  std::ifstream file(path);
  if (!file) throw std::runtime_error(path + " cannot be read");
  Description stage;
  int format = 0;
  std::string key;
  while (file >> key) {
    if (key == "format") {
      file >> format;
      if (format != Description::kFormat) break;
    } else if (key == "label") {
      file >> std::quoted(stage.label);
    } else if (key == "openvino_library") {
      file >> std::quoted(stage.openvino_library);
    } else if (key == "graph_file") {
      file >> std::quoted(stage.graph.file);
    } else if (key == "is_compiled") {
      file >> stage.graph.is_compiled;
    } else if (key == "flags_file") {
      file >> std::quoted(stage.flags_file);
    } else if (key == "index") {
      file >> stage.index;
    } else if (key == "workers") {
      file >> stage.workers;
    } else if (key == "copies") {
      file >> stage.copies;
    } else if (key == "by_row") {
      file >> stage.graph.by_row;
    } else if (key == "max_queue") {
      file >> stage.max_queue;
    } else if (key == "max_request_bytes") {
      file >> stage.max_request_bytes;
    } else if (key == "input") {
      file >> stage.inputs.emplace_back();
    } else if (key == "output") {
      file >> stage.outputs.emplace_back();
    } else if (key == "equal_axes") {
      auto& [first, second] = stage.equal_axes.emplace_back();
      file >> first.input >> first.axis >> second.input >> second.axis;
    } else if (key == "property") {
      file >> std::quoted(key);
      file >> std::quoted(stage.graph.properties[key]);
    } else {
      throw std::runtime_error(path + " has the unknown key '" + key + "'; install quakeserve again");
    }
    if (!file) throw std::runtime_error(path + " has no usable value for '" + key + "'");
  }
  if (format != Description::kFormat) {
    throw std::runtime_error("it was built from another version of quakeserve; install quakeserve again");
  }
  return stage;
}

}  // namespace quakeserve
