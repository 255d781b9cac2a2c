// Sits below libgpiod, libi2c, libiio and V4L2. $LCDQC_RIG names a folder with a socket, which
// answers for the GPIO chip, the I²C bus and the camera, a file that stands for the camera's
// buffers, and a tree that stands for sysfs. Every other path goes to the
// system as usual.

#include "tests/support/rig/wire.hpp"

#include <dirent.h>
#include <dlfcn.h>
#include <linux/gpio.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <sys/socket.h>
#include <sys/un.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <cstdio>
#include <cstring>
#include <string>

namespace {

using lcdqc::test::I2cTransfer;
using lcdqc::test::IoctlMessage;

std::string in_rig(std::string_view name) {
    const char* folder = std::getenv("LCDQC_RIG");
    return (folder != nullptr ? folder : "") + std::string(name);
}

bool is_chip(const char* path) {
    return std::strcmp(path, lcdqc::test::stand_in_chip) == 0;
}

/// The chip's file looks like /dev/null, which is character device 1:3.
std::string redirected(const char* path) {
    const std::string_view name = path;
    if (name.starts_with("/sys/bus/iio") || name.starts_with("/sys/bus/gpio/devices/gpiochip63")) {
        return in_rig(name);
    }
    return name == lcdqc::test::stand_in_video ? in_rig("/frames")
           : is_chip(path)                     ? "/dev/null"
                                               : path;
}

template <typename Result, typename... Arguments>
Result call_next(const char* name, Arguments... arguments) {
    return reinterpret_cast<Result (*)(Arguments...)>(::dlsym(RTLD_NEXT, name))(arguments...);
}

int connect_to_chip() {
    sockaddr_un address{AF_UNIX};
    in_rig("/chip").copy(address.sun_path, sizeof address.sun_path - 1);
    const int descriptor = ::socket(AF_UNIX, SOCK_SEQPACKET | SOCK_CLOEXEC, 0);
    if (::connect(descriptor, reinterpret_cast<sockaddr*>(&address), sizeof address) != 0) {
        const int failure = errno;
        ::close(descriptor);
        errno = failure;
        return -1;
    }
    return descriptor;
}

int opened(const char* function, const char* path, int flags, mode_t mode) {
    return is_chip(path) || std::strcmp(path, lcdqc::test::stand_in_bus) == 0
               ? connect_to_chip()
               : call_next<int>(function, redirected(path).c_str(), flags, mode);
}

void exchange(int channel, IoctlMessage& message) {
    if (::send(channel, &message, sizeof message, MSG_NOSIGNAL) < 0 ||
        TEMP_FAILURE_RETRY(::recv(channel, &message, sizeof message, 0)) <= 0) {
        message.error = ENODEV;
    }
}

/// Takes the address, SMBus words and plain reads, as bytes in the order in which the wire has
/// them.
int ask_bus(int descriptor, unsigned long request, void* argument) {
    I2cTransfer transfer;
    std::uint8_t* into = nullptr;
    if (request == I2C_SLAVE) {
        transfer.address = static_cast<std::uint16_t>(reinterpret_cast<std::uintptr_t>(argument));
    } else if (request == I2C_RDWR) {
        const i2c_msg& read = static_cast<i2c_rdwr_ioctl_data*>(argument)->msgs[0];
        transfer = {read.addr, 0, read.len};
        into = read.buf;
    } else {
        const auto& word = *static_cast<i2c_smbus_ioctl_data*>(argument);
        into = word.data->block;
        transfer = word.read_write == I2C_SMBUS_READ
                       ? I2cTransfer{0, 1, 2, {word.command}}
                       : I2cTransfer{0, 3, 0, {word.command, into[0], into[1]}};
    }
    IoctlMessage message{static_cast<std::uint32_t>(request)};
    std::memcpy(message.argument.data(), &transfer, sizeof transfer);
    exchange(descriptor, message);
    std::memcpy(&transfer, message.argument.data(), sizeof transfer);
    std::copy_n(transfer.bytes.begin(), transfer.wanted, into);
    errno = message.error;
    return message.error != 0 ? -1 : 0;
}

void refresh_sensor() {
    IoctlMessage message{lcdqc::test::iio_read};
    const int channel = connect_to_chip();
    exchange(channel, message);
    ::close(channel);
}

int ask_chip(int descriptor, unsigned long request, void* argument) {
    // As in the kernel, a request for lines gives a new descriptor, and closing it frees them.
    const bool takes_lines =
        request == GPIO_GET_LINEHANDLE_IOCTL || request == GPIO_V2_GET_LINE_IOCTL;
    const int channel = takes_lines ? connect_to_chip() : descriptor;
    IoctlMessage message{static_cast<std::uint32_t>(request)};
    std::memcpy(message.argument.data(), argument, _IOC_SIZE(request));
    exchange(channel, message);
    if (message.error != 0) {
        ::close(takes_lines ? channel : -1);
        errno = message.error;
        return -1;
    }
    std::memcpy(argument, message.argument.data(), _IOC_SIZE(request));
    if (takes_lines) {
        (request == GPIO_V2_GET_LINE_IOCTL ? static_cast<gpio_v2_line_request*>(argument)->fd
                                           : static_cast<gpiohandle_request*>(argument)->fd) =
            channel;
    }
    return 0;
}

int ask_camera(unsigned long request, void* argument) {
    const int channel = connect_to_chip();
    const int result = ask_chip(channel, request, argument);
    const int failure = errno;
    ::close(channel);
    if (result != 0 && failure == EAGAIN) {
        ::usleep(3000); // A plain file is always ready to poll.
    }
    errno = failure;
    return result;
}

char* resolved(const char* path, char* buffer) {
    if (std::strcmp(path, "/sys/dev/char/1:3/subsystem") == 0 && buffer == nullptr) {
        return ::strdup("/sys/bus/gpio");
    }
    return call_next<char*>("realpath", path, buffer);
}

} // namespace

// The symbols are named by asm labels, so that these need not repeat libc's own declarations.
extern "C" {

int shim_open(const char* path, int flags, mode_t mode) asm("open");
int shim_open(const char* path, int flags, mode_t mode) {
    return opened("open", path, flags, mode);
}

int shim_open64(const char* path, int flags, mode_t mode) asm("open64");
int shim_open64(const char* path, int flags, mode_t mode) {
    return opened("open64", path, flags, mode);
}

int shim_stat(const char* path, void* status) asm("stat");
int shim_stat(const char* path, void* status) {
    return call_next<int>("stat", redirected(path).c_str(), status);
}

int shim_lstat(const char* path, void* status) asm("lstat");
int shim_lstat(const char* path, void* status) {
    return call_next<int>("lstat", redirected(path).c_str(), status);
}

int shim_access(const char* path, int mode) asm("access");
int shim_access(const char* path, int mode) {
    return call_next<int>("access", redirected(path).c_str(), mode);
}

FILE* shim_fopen(const char* path, const char* mode) asm("fopen");
FILE* shim_fopen(const char* path, const char* mode) {
    if (std::string_view(path).starts_with("/sys/bus/iio") &&
        std::string_view(path).ends_with("_raw")) {
        refresh_sensor();
    }
    return call_next<FILE*>("fopen", redirected(path).c_str(), mode);
}

DIR* shim_opendir(const char* path) asm("opendir");
DIR* shim_opendir(const char* path) {
    return call_next<DIR*>("opendir", redirected(path).c_str());
}

char* shim_realpath(const char* path, char* buffer) asm("realpath");
char* shim_realpath(const char* path, char* buffer) {
    return resolved(path, buffer);
}

int shim_ioctl(int descriptor, unsigned long request, void* argument) asm("ioctl");
int shim_ioctl(int descriptor, unsigned long request, void* argument) {
    if (request == I2C_SLAVE || request == I2C_RDWR || request == I2C_SMBUS) {
        return ask_bus(descriptor, request, argument);
    }
    if (_IOC_TYPE(request) == 'V') {
        return ask_camera(request, argument);
    }
    return _IOC_TYPE(request) == _IOC_TYPE(GPIO_GET_CHIPINFO_IOCTL)
               ? ask_chip(descriptor, request, argument)
               : call_next<int>("ioctl", descriptor, request, argument);
}
}
