// The Triton backend of the models NAME-records. It passes each request to `serve`, which has it picked,
// and so needs no interpreter of its own. records.py describes the exchange.
#include <poll.h>
#include <sys/socket.h>
#include <sys/un.h>
#include <unistd.h>

#include <cerrno>
#include <cstring>
#include <string>
#include <string_view>
#include <thread>
#include <vector>

#include "triton.h"

namespace quakeserve {
namespace {

using namespace triton;

constexpr char kSocket[] = "records.socket";  // in Triton's working folder
constexpr const char* kInputs[] = {"miniseed", "stationxml"};
constexpr const char* kOutputs[] = {"picks", "notices"};
constexpr int kLookForCancellationMs = 200;

[[noreturn]] void lose_connection() { throw Failure(Code::kUnavailable, "The server is stopping"); }

class Connection {
 public:
  explicit Connection(Request* request)
      : request_(request), socket_(socket(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0)) {}
  Connection(const Connection&) = delete;
  Connection& operator=(const Connection&) = delete;
  ~Connection() { close(socket_); }

  void open() {
    sockaddr_un address{AF_UNIX, {}};
    std::strcpy(address.sun_path, kSocket);
    if (connect(socket_, reinterpret_cast<sockaddr*>(&address), sizeof address) != 0) lose_connection();
  }

  void write(std::string_view bytes) {
    while (!bytes.empty()) {
      const ssize_t count = send(socket_, bytes.data(), bytes.size(), MSG_NOSIGNAL);
      if (count < 0 && errno != EINTR) lose_connection();
      if (count > 0) bytes.remove_prefix(static_cast<size_t>(count));
    }
  }

  // Throws the refusal, if that is what comes.
  void read_status() {
    if (const uint32_t status = read_number()) throw Failure(static_cast<Code>(status), read_text());
  }

  std::string read_text() { return read(read_number()); }

 private:
  uint32_t read_number() {
    uint32_t number = 0;
    std::memcpy(&number, read(sizeof number).data(), sizeof number);
    return number;
  }

  std::string read(size_t size) {
    std::string bytes(size, '\0');
    for (size_t done = 0; done < size;) {
      pollfd readable{socket_, POLLIN, 0};
      if (poll(&readable, 1, kLookForCancellationMs) <= 0) {
        bool is_cancelled = false;
        ignore(TRITONBACKEND_RequestIsCancelled(request_, &is_cancelled));
        if (is_cancelled) throw Failure(Code::kCancelled, "The caller gave up waiting.");
        continue;
      }
      const ssize_t count = recv(socket_, bytes.data() + done, size - done, 0);
      if (count <= 0) lose_connection();
      done += static_cast<size_t>(count);
    }
    return bytes;
  }

  Request* const request_;
  const int socket_;
};

// Adds the input's memory to `pieces`, and returns its size, which is 0 if it was left out.
uint64_t gather(Request* request, std::string_view wanted, std::vector<std::string_view>& pieces) {
  uint32_t input_count = 0;
  uint64_t total = 0;
  check(TRITONBACKEND_RequestInputCount(request, &input_count));
  for (uint32_t index = 0; index < input_count; ++index) {
    Input* input = nullptr;
    const char* name = nullptr;
    uint32_t buffer_count = 0;
    check(TRITONBACKEND_RequestInputByIndex(request, index, &input));
    check(TRITONBACKEND_InputProperties(input, &name, nullptr, nullptr, nullptr, nullptr, &buffer_count));
    for (uint32_t buffer = 0; name == wanted && buffer < buffer_count; ++buffer) {
      const void* data = nullptr;
      uint64_t size = 0;
      Memory memory = Memory::kCpu;
      int64_t device = 0;
      check(TRITONBACKEND_InputBuffer(input, buffer, &data, &size, &memory, &device));
      pieces.emplace_back(static_cast<const char*>(data), size);
      total += size;
    }
  }
  return total;
}

void write_output(Response* response, const char* name, const std::string& text) {
  const int64_t shape[] = {1};
  const auto length = static_cast<uint32_t>(text.size());
  Output* output = nullptr;
  void* data = nullptr;
  Memory memory = Memory::kCpu;
  int64_t device = 0;
  check(TRITONBACKEND_ResponseOutput(response, &output, name, DataType::kBytes, shape, 1));
  check(TRITONBACKEND_OutputBuffer(output, &data, sizeof length + length, &memory, &device));
  if (memory == Memory::kGpu || !data) throw std::runtime_error("There is no memory for the answer.");
  std::memcpy(data, &length, sizeof length);
  std::memcpy(static_cast<char*>(data) + sizeof length, text.data(), length);
}

void exchange(Instance* instance, Request* request, Response* response) {
  Model* model = nullptr;
  const char* name = nullptr;
  uint64_t version = 0;
  check(TRITONBACKEND_ModelInstanceModel(instance, &model));
  check(TRITONBACKEND_ModelName(model, &name));
  check(TRITONBACKEND_ModelVersion(model, &version));
  std::string heading = std::string(name) + " " + std::to_string(version);
  std::vector<std::string_view> pieces;
  for (const char* input : kInputs) heading += " " + std::to_string(gather(request, input, pieces));

  Connection connection(request);
  connection.open();
  connection.write(heading + "\n");
  connection.read_status();
  for (std::string_view piece : pieces) connection.write(piece);
  connection.read_status();
  for (const char* output : kOutputs) {
    const std::string text = connection.read_text();
    if (is_wanted(request, output)) write_output(response, output, text);
  }
}

// Triton keeps the instance until its last request has been released.
void answer(Instance* instance, Request* request, Response* response) noexcept {
  const uint64_t start_ns = now_ns();
  Error* error = guarded([&] { exchange(instance, request, response); });
  const uint64_t end_ns = now_ns();
  ignore(TRITONBACKEND_ModelInstanceReportStatistics(instance, request, !error, start_ns, start_ns, end_ns,
                                                     end_ns));
  ignore(TRITONBACKEND_ResponseSend(response, kFinalResponse, error));
  ignore(error);
  ignore(TRITONBACKEND_RequestRelease(request, kReleaseAll));
}

}  // namespace

// Each request waits in a thread of its own. `serve` refuses at once those beyond its queue.
extern "C" __attribute__((visibility("default"))) Error* TRITONBACKEND_ModelInstanceExecute(
    Instance* instance, Request** requests, uint32_t count) {
  Response* response = nullptr;
  Error* error = guarded([&] {
    if (count != 1) throw std::runtime_error("The relay needs a config without batching.");
    check(TRITONBACKEND_ResponseNew(&response, requests[0]));
    std::thread(answer, instance, requests[0], response).detach();
  });
  if (error && response) ignore(TRITONBACKEND_ResponseDelete(response));
  return error;  // which leaves the request with Triton, to be answered
}

}  // namespace quakeserve
