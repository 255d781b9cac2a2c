#pragma once

#include "station/workflow/lot_run.hpp"

namespace lcdqc {

/// A socket, and the person who serves it.
struct Post {
    Stand& stand;
    LotOperator& person;
    const std::atomic<bool>* stop = nullptr;
};

/// How a socket's work ended.
struct PostEnding {
    std::string socket;
    /// PASS if it ran out of units, ABORTED if it was stopped, and ERROR if its jig is at fault.
    Outcome outcome = Outcome::error;
    std::exception_ptr failure; ///< What it threw, if it did.
    Duration elapsed;           ///< On its jig's clock.
};

using PostWork = std::function<Outcome(Session&, const Post&)>;

/// Does the work at every post at once, and waits for them all. A post that fails stops no other,
/// and its person is told why. With one post, or if they all fail, it throws what the first threw.
std::vector<PostEnding> run_posts(Session& session, const std::vector<Post>& posts,
                                  const PostWork& work);

/// ERROR if any ended so. Otherwise PASS if any ran out of units.
Outcome overall(const std::vector<PostEnding>& endings);

} // namespace lcdqc
