// The queue and the threads that all the stages of one model share.
//
// Triton can bound a queue and give it priorities, but then nothing wakes its batcher when a stage becomes
// free, and a request waits for the next arrival or for 500 ms. So the stages take requests from Triton as
// they come, and keep them here.
//
// Within the model, live work goes first, and then the work that is furthest through the model. The queue
// therefore forms before the first stage, few tensors wait between stages, and no request is half computed
// and then refused.
#pragma once

#include <fcntl.h>
#include <sys/mman.h>
#include <unistd.h>

#include <atomic>
#include <condition_variable>
#include <map>
#include <memory>
#include <mutex>
#include <optional>
#include <thread>
#include <vector>

#include "job.h"
#include "stage.h"

namespace quakeserve {

// The first two bytes of the file that stage_flags.py describes.
class SharedFlags {
 public:
  explicit SharedFlags(const std::string& path) {
    const int file = open(path.c_str(), O_RDWR | O_CLOEXEC);
    void* mapped = mmap(nullptr, kSize, PROT_READ | PROT_WRITE, MAP_SHARED, file, 0);
    close(file);
    if (mapped == MAP_FAILED) throw std::runtime_error(path + " cannot be mapped");
    flags_ = static_cast<Flag*>(mapped);
  }
  SharedFlags(const SharedFlags&) = delete;
  SharedFlags& operator=(const SharedFlags&) = delete;
  ~SharedFlags() { munmap(flags_, kSize); }

  bool is_stopping() const { return flags_[0]; }
  void set_busy(bool is_busy) { flags_[1] = is_busy; }

 private:
  using Flag = std::atomic<bool>;
  static_assert(sizeof(Flag) == 1 && Flag::is_always_lock_free, "another process reads these as bytes");
  static constexpr size_t kSize = 2;
  Flag* flags_;
};

class Scheduler {
 public:
  // The scheduler of the model that `stage` belongs to.
  static std::shared_ptr<Scheduler> of(const Description& stage) {
    static std::mutex mutex;
    static std::map<std::string, std::weak_ptr<Scheduler>> schedulers;
    const std::lock_guard lock(mutex);
    std::shared_ptr<Scheduler> scheduler = schedulers[stage.flags_file].lock();
    if (!scheduler) {
      scheduler = std::make_shared<Scheduler>(stage);
      for (size_t count = 0; count < stage.workers; ++count) {
        scheduler->workers_.emplace_back(&Scheduler::work, scheduler.get());
      }
      schedulers[stage.flags_file] = scheduler;
    }
    return scheduler;
  }

  explicit Scheduler(const Description& stage) : flags_(stage.flags_file), free_threads_(stage.workers) {}

  ~Scheduler() {
    std::unique_lock lock(mutex_);
    is_closing_ = true;
    lock.unlock();
    work_is_ready_.notify_all();
    for (std::thread& worker : workers_) worker.join();
  }

  // Answers the request, now or later. With `may_run_here`, a lone row that would not have to wait is
  // computed on the calling thread, which saves waking another.
  void submit(Stage& stage, std::unique_ptr<Job> request, bool may_run_here) {
    std::shared_ptr<Job> job = track(stage, std::move(request));
    std::optional<Piece> piece;
    job->attempt([&] {
      if (stage.description.index == 0 && flags_.is_stopping()) {
        throw Failure(Code::kUnavailable, "The server is stopping");
      }
      job->read();
      const std::lock_guard lock(mutex_);
      if (may_run_here && job->rows() == 1 && queue_.empty() && can_start(stage)) {
        piece = start(stage, job, 0, 1);
      } else {
        enqueue(stage, job);
      }
    });
    job.reset();
    const bool has_work_for_others = piece ? compute(*piece) : true;
    if (has_work_for_others) work_is_ready_.notify_one();
  }

  void wait_until_finished(const Stage& stage) {
    std::unique_lock lock(mutex_);
    job_has_finished_.wait(lock, [&] { return stage.unfinished == 0; });
  }

 private:
  struct Waiting {
    Stage* stage;
    std::shared_ptr<Job> job;
    int64_t next_row;
  };

  // Some rows of a job, and the engine that runs them. The job is answered when its last piece has gone.
  struct Piece {
    Stage* stage;
    std::shared_ptr<Job> job;
    std::unique_ptr<openvino::Engine> engine;
    int64_t first_row;
    int64_t row_count;
  };

  // Counts the job as unfinished until it has been answered. Never drop the result with `mutex_` held.
  std::shared_ptr<Job> track(Stage& stage, std::unique_ptr<Job> job) {
    std::unique_lock lock(mutex_);
    ++stage.unfinished;
    ++unfinished_;
    flags_.set_busy(true);
    lock.unlock();
    return {job.release(), [this, &stage](Job* finished) {
              if (finished->was_abandoned()) stage.abandoned_series.add(1);
              delete finished;
              const std::lock_guard counting(mutex_);
              --stage.unfinished;
              --unfinished_;
              flags_.set_busy(unfinished_ > 0);
              job_has_finished_.notify_all();
            }};
  }

  static size_t& waiting_count(Stage& stage, const Job& job) {
    return job.is_live() ? stage.waiting_live : stage.waiting_batch;
  }

  void enqueue(Stage& stage, const std::shared_ptr<Job>& job) {
    const size_t limit = stage.description.max_queue;
    if (limit > 0 && waiting_count(stage, *job) >= limit) {
      stage.refused_series.add(1);
      throw Failure(Code::kUnavailable, "Exceeds maximum queue size at " + stage.name);
    }
    queue_.emplace(Urgency{job->is_live(), stage.description.index}, Waiting{&stage, job, 0});
    ++waiting_count(stage, *job);
    stage.waiting_series.add(1);
  }

  bool can_start(const Stage& stage) const { return free_threads_ > 0 && !stage.idle_engines.empty(); }

  // Nothing overtakes the most urgent job, even while that one waits for an engine.
  bool can_start_next() const { return !queue_.empty() && can_start(*queue_.begin()->second.stage); }

  Piece start(Stage& stage, std::shared_ptr<Job> job, int64_t first_row, int64_t row_count) noexcept {
    Piece piece{&stage, std::move(job), std::move(stage.idle_engines.back()), first_row, row_count};
    stage.idle_engines.pop_back();
    --free_threads_;
    return piece;
  }

  Piece start_next() noexcept {
    auto& [stage, job, next_row] = queue_.begin()->second;
    if (next_row == 0) {
      --waiting_count(*stage, *job);
      stage->waiting_series.add(-1);
      stage->wait_s_series.add(static_cast<double>(now_ns() - job->arrival_ns()) / 1e9);
    }
    Piece piece = start(*stage, job, next_row, stage->description.graph.by_row ? 1 : job->rows());
    next_row += piece.row_count;
    if (next_row == job->rows()) queue_.erase(queue_.begin());
    return piece;
  }

  // Returns whether more work can start. A worker then goes on by itself; any other thread must wake one.
  bool compute(Piece& piece) noexcept {
    piece.job->attempt([&] { piece.job->compute(*piece.engine, piece.first_row, piece.row_count); });
    const std::lock_guard lock(mutex_);
    piece.stage->idle_engines.push_back(std::move(piece.engine));
    ++free_threads_;
    return can_start_next();
  }

  void work() noexcept {
    while (std::optional<Piece> piece = wait_for_piece()) compute(*piece);
  }

  std::optional<Piece> wait_for_piece() noexcept {
    std::unique_lock lock(mutex_);
    work_is_ready_.wait(lock, [this] { return is_closing_ || can_start_next(); });
    if (is_closing_) return std::nullopt;
    Piece piece = start_next();
    if (can_start_next()) work_is_ready_.notify_one();
    return piece;
  }

  using Urgency = std::pair<bool, int>;  // whether the job is live, then its stage's index

  SharedFlags flags_;
  std::vector<std::thread> workers_;
  std::condition_variable work_is_ready_;
  std::condition_variable job_has_finished_;

  std::mutex mutex_;                                       // guards the rest
  std::multimap<Urgency, Waiting, std::greater<>> queue_;  // jobs of equal urgency keep their order
  size_t free_threads_;
  size_t unfinished_ = 0;
  bool is_closing_ = false;
};

}  // namespace quakeserve
