#pragma once

namespace lcdqc {

/// Loads the shared library if need be. Throws JigError if it or the function is missing.
void* library_function(const char* library, const char* name);

template <typename Signature>
struct LazyFunction;

/// A function whose library is loaded on first use. libpq and libiio bring in 26 more libraries,
/// which would otherwise double the time that every command takes to start.
template <typename Result, typename... Arguments>
struct LazyFunction<Result(Arguments...)> {
    const char* library;
    const char* name;

    Result operator()(Arguments... arguments) const {
        return reinterpret_cast<Result (*)(Arguments...)>(library_function(library, name))(
            arguments...);
    }
};

} // namespace lcdqc

/// Hides a C function that its header has declared behind a LazyFunction of the same name.
// NOLINTBEGIN(bugprone-macro-parentheses): a name that is being declared takes none.
#define LCDQC_LAZY(library, name)                                                                  \
    constexpr auto name = LazyFunction<decltype(::name)>({library, #name})
// NOLINTEND(bugprone-macro-parentheses)
