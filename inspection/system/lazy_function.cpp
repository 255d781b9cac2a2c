#include "inspection/system/lazy_function.hpp"

#include "inspection/text/errors.hpp"

#include <dlfcn.h>

#include <map>

namespace lcdqc {

void* library_function(const char* library, const char* name) {
    thread_local std::map<const char*, void*> known;
    void*& function = known[name];
    if (function == nullptr) {
        void* handle = ::dlopen(library, RTLD_LAZY);
        function = handle != nullptr ? ::dlsym(handle, name) : nullptr;
    }
    if (function == nullptr) {
        throw JigError(
            say("The library {} cannot be loaded: {}. Install it.", library, ::dlerror()));
    }
    return function;
}

} // namespace lcdqc
