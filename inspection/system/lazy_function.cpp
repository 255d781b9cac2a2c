#include "inspection/system/lazy_function.hpp"

#include "inspection/text/errors.hpp"

#include <dlfcn.h>

#include <map>
#include <memory>

namespace lcdqc {

void* library_function(const char* library, const char* name) {
    thread_local std::map<const char*, void*> known;
    void*& function = known[name];
    if (function == nullptr) {
        const std::unique_ptr<void, int (*)(void*)> handle(
            ::dlopen(library, RTLD_LAZY | RTLD_NODELETE), ::dlclose);
        function = handle ? ::dlsym(handle.get(), name) : nullptr;
        if (function == nullptr) {
            throw JigError(
                say("The library {} cannot be loaded: {}. Install it.", library, ::dlerror()));
        }
    }
    return function;
}

} // namespace lcdqc
