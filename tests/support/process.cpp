#include "tests/support/process.hpp"

#include <fcntl.h>
#include <pwd.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <atomic>
#include <csignal>
#include <utility>

namespace lcdqc::test {
namespace {

std::vector<char*> pointers_to(Words& words) {
    std::vector<char*> pointers;
    for (auto& word : words) {
        pointers.push_back(word.data());
    }
    pointers.push_back(nullptr);
    return pointers;
}

} // namespace

Process::Process(const Scratch& home, const Words& command, const Launch& launch) {
    static std::atomic<int> count = 0;
    const std::string tag = "output/" + std::to_string(++count);
    out_ = home.write(tag + ".out", "");
    err_ = home.write(tag + ".err", "");
    Words arguments = command;
    Words environment = launch.environment;
    environment.insert(
        environment.end(),
        {"HOME=" + home.path(), "PATH=/usr/bin:/bin", "LANG=C.UTF-8", "LCDQC_OPERATOR=tester",
         "ASAN_OPTIONS=verify_asan_link_order=0:exitcode=99",
         "LSAN_OPTIONS=print_suppressions=0:suppressions=" + source_path("tests/leaks.supp"),
         "UBSAN_OPTIONS=exitcode=99",
         "TSAN_OPTIONS=exitcode=99:suppressions=" + source_path("tests/threads.supp")});
    const auto argv = pointers_to(arguments);
    const auto envp = pointers_to(environment);
    const passwd* user =
        ::getuid() == 0 && !launch.user.empty() ? ::getpwnam(launch.user.c_str()) : nullptr;
    const std::string folder = home.path();
    std::array<int, 2> pipe{};
    if (::pipe2(pipe.data(), O_CLOEXEC) != 0 ||
        ::write(pipe[1], launch.input.data(), launch.input.size()) < 0) {
        throw std::runtime_error("cannot make a pipe");
    }
    id_ = ::fork();
    if (id_ == 0) {
        ::dup2(pipe[0], STDIN_FILENO);
        ::dup2(::open(out_.c_str(), O_WRONLY | O_CLOEXEC), STDOUT_FILENO);
        ::dup2(::open(err_.c_str(), O_WRONLY | O_CLOEXEC), STDERR_FILENO);
        const rlimit limit{static_cast<rlim_t>(launch.file_size_limit),
                           static_cast<rlim_t>(launch.file_size_limit)};
        // Opened first: the other user may not be allowed into the folder that holds it.
        const int program = ::open(argv[0], O_RDONLY);
        if ((launch.file_size_limit == 0 || ::setrlimit(RLIMIT_FSIZE, &limit) == 0) &&
            ::chdir(folder.c_str()) == 0 &&
            (user == nullptr || (::setgid(user->pw_gid) == 0 && ::setuid(user->pw_uid) == 0))) {
            ::prctl(PR_SET_PDEATHSIG, SIGKILL);
            ::execve(argv[0], argv.data(), envp.data());
            ::fexecve(program, argv.data(), envp.data());
        }
        ::_exit(127);
    }
    ::close(pipe[0]);
    input_ = pipe[1];
    if (!launch.input_stays_open) {
        end_input();
    }
}

Process::~Process() {
    if (id_ > 0) {
        ::kill(id_, SIGKILL);
        ::waitpid(id_, nullptr, 0);
    }
    ::close(input_);
}

void Process::type(const std::string& text) const {
    std::signal(SIGPIPE, SIG_IGN);
    if (::write(input_, text.data(), text.size()) < 0) {
        throw std::runtime_error("the program has ended: " + err() + out());
    }
}

void Process::end_input() {
    ::close(std::exchange(input_, -1));
}

void Process::signal(int number) const {
    if (id_ > 0) {
        ::kill(id_, number);
    }
}

bool Process::ended() const {
    siginfo_t info{};
    return ::waitid(P_PID, id_, &info, WEXITED | WNOHANG | WNOWAIT) != 0 || info.si_pid != 0;
}

Finished Process::finish() {
    int status = 0;
    rusage used{};
    ::wait4(std::exchange(id_, 0), &status, 0, &used);
    const auto ms = [](timeval time) {
        return static_cast<double>(time.tv_sec) * 1e3 + static_cast<double>(time.tv_usec) / 1e3;
    };
    return {WIFEXITED(status) ? WEXITSTATUS(status) : -WTERMSIG(status), out(), err(),
            ms(used.ru_utime) + ms(used.ru_stime), static_cast<double>(used.ru_maxrss) / 1024};
}

Words lcdqc_command(const Words& arguments) {
    Words command{LCDQC_PROGRAM};
    command.insert(command.end(), arguments.begin(), arguments.end());
    return command;
}

Finished run_lcdqc(const Scratch& home, const Words& arguments, const Launch& launch) {
    return Process(home, lcdqc_command(arguments), launch).finish();
}

bool eventually(const std::function<bool()>& happened) {
    for (int tries = 0; tries < 30'000; ++tries) {
        if (happened()) {
            return true;
        }
        ::usleep(2000);
    }
    return false;
}

} // namespace lcdqc::test
