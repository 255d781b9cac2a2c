#pragma once

#include "station/workflow/lot_job.hpp"
#include "station/workflow/operator.hpp"
#include "station/workflow/stand.hpp"
#include "tests/model/oracle.hpp"

#include <random>

namespace lcdqc::test {

/// What all the sequences on one database share.
struct Stage {
    std::shared_ptr<const ModuleSpec> spec;
    Session& qa;
    Session& inspector;
    std::map<std::string, std::int64_t>& reached; ///< How often each thing happened.
    bool in_stages = false; ///< QA chooses double and multiple plans, and lots are larger.
};

/// Plays one random sequence for one supplier, on the station and on the oracle. Throws
/// std::runtime_error, with the sequence so far, at the first disagreement.
class Player {
public:
    Player(const Stage& stage, unsigned seed);
    void play();

private:
    struct PlayedLot {
        LotState state;
        oracle::Lot expected;
        Words evidence; ///< The words of everything bad that was ever seen.
    };
    enum class End { goes_on, stored, killed };

    int below(int limit) { return static_cast<int>(random_() % limit); }
    bool one_in(int times) { return below(times) == 0; }
    void require(bool holds, const std::string& what) const;
    /// Whether the station took the command.
    bool accepts(const std::string& name, Session& by, Role needs,
                 const std::function<void()>& command);

    void open_lot(Session& by);
    void steer_supplier(Session& by);
    void choose_plans(Session& by);
    void act(Session& by, PlayedLot& lot);
    void set_aside(Session& by, PlayedLot& lot, bool voids);
    void revise(Session& by, PlayedLot& lot, bool replaces);
    void test_unit(Session& by, PlayedLot& lot);
    End run_jig(Attempt& attempt, PlayedLot& lot, oracle::Unit& unit);
    End go_round(Attempt& attempt, PlayedLot& lot, oracle::Unit& unit);
    std::string new_evidence(PlayedLot& lot);

    void check(PlayedLot& lot);
    void check_records(PlayedLot& lot);
    /// For each class: 0 reduced, 1 normal, 2 tightened, 3 discontinued.
    [[nodiscard]] std::vector<int> severities() const;

    Stage stage_;
    std::mt19937 random_;
    std::string supplier_;
    int trouble_; ///< One unit in so many has something wrong.
    std::vector<PlayedLot> lots_;
    bool earned_ = false; ///< The last command judged a unit, which can rightly ease a severity.
    /// A worse finding has moved a unit out of a lesser class, whose count rightly falls once it is
    /// stored.
    bool regraded_ = false;
    std::string story_;
};

} // namespace lcdqc::test
