#include "station/workflow/socket_run.hpp"

#include "station/workflow/pace.hpp"

#include <algorithm>
#include <thread>

namespace lcdqc {
namespace {

PostEnding timed(Session& session, const Post& post, const PostWork& work) {
    const Duration start = post.stand.now();
    const Outcome outcome = work(session, post);
    return {post.stand.name(), outcome, nullptr, post.stand.now() - start};
}

PostEnding on_own_connection(const Session& first, const Post& post, const PostWork& work) {
    PostEnding ending{post.stand.name()};
    Phrase trouble;
    try {
        Database database(first.db.path(), {.if_missing = DatabaseOptions::IfMissing::refuse,
                                            .clock = [&first] { return first.db.now(); }});
        Session session(database, first.identity());
        ending = timed(session, post, work);
    } catch (const Problem& problem) {
        ending.failure = std::current_exception();
        trouble = problem.message();
    } catch (const std::exception& error) {
        ending.failure = std::current_exception();
        trouble = error.what();
    }
    post.person.leaves_socket(trouble);
    return ending;
}

} // namespace

std::vector<PostEnding> run_posts(Session& session, const std::vector<Post>& posts,
                                  const PostWork& work) {
    if (posts.size() == 1) {
        return {timed(session, posts.front(), work)};
    }
    const auto count = static_cast<int>(posts.size());
    std::optional<Pace> pace;
    if (posts.front().person.sits_at() == Operator::Seat::simulated) {
        pace.emplace(count);
    }
    std::vector<PostEnding> endings(count);
    {
        std::vector<std::jthread> threads;
        threads.reserve(count);
        for (int at = 0; at < count; ++at) {
            threads.emplace_back([&, at] {
                if (pace) {
                    posts[at].stand.follow(&*pace, at);
                    pace->begin(at);
                }
                endings[at] = on_own_connection(session, posts[at], work);
                if (pace) {
                    posts[at].stand.follow(nullptr, 0);
                    pace->leave(at);
                }
            });
        }
    }
    if (std::ranges::all_of(endings, [](const PostEnding& each) { return !!each.failure; })) {
        std::rethrow_exception(endings.front().failure);
    }
    return endings;
}

Outcome overall(const std::vector<PostEnding>& endings) {
    for (const Outcome outcome : {Outcome::error, Outcome::pass}) {
        if (std::ranges::count(endings, outcome, &PostEnding::outcome) > 0) {
            return outcome;
        }
    }
    return Outcome::aborted;
}

} // namespace lcdqc
