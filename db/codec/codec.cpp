#include "db/codec/codec.hpp"

#include "db/codec/format_1.hpp"
#include "db/codec/stored_lot.hpp"
#include "inspection/production/line_tally.hpp"
#include "inspection/receiving/module_names.hpp"
#include "inspection/records/logbook.hpp"
#include "inspection/records/looking.hpp"
#include "inspection/records/site.hpp"
#include "inspection/sampling/switching.hpp"
#include "inspection/text/errors.hpp"
#include "inspection/text/stored_messages.hpp"

#include <nlohmann/json.hpp>

// The keys below are a stored format. Add keys freely, with a default for records that lack them;
// never rename one or change its meaning.

namespace lcdqc {
namespace {

using Tree = nlohmann::json;

template <typename T, typename Of>
concept Is = std::same_as<std::remove_const_t<T>, Of>;

void describe(auto&& field, Is<Bound> auto& v) {
    field("value", v.value)("origin", v.origin);
}
void describe(auto&& field, Is<Limit> auto& v) {
    field("unit", v.dimension)("min", v.min)("max", v.max)("typical", v.typical);
}
void describe(auto&& field, Is<Measurement> auto& v) {
    field("name", v.name)("value", v.value)("limit", v.limit)("outcome", v.outcome);
    field("instrument", v.instrument)("uncertainty", v.uncertainty)("marginal", v.marginal);
}
void describe(auto&& field, Is<StepResult> auto& v) {
    field("name", v.name)("outcome", v.outcome)("detail", v.detail)("measurements", v.measurements);
    field("ms", v.milliseconds);
}
void describe(auto&& field, Is<Instrument> auto& v) {
    field("name", v.name)("identity", v.identity)("calibration_due", v.calibration_due);
}
void describe(auto&& field, Is<GlassPicture> auto& v) {
    field("title", v.title)("photo", v.photo);
}
void describe(auto&& field, Is<MarkedGlass> auto& v) {
    field("expected", v.expected)("wrong_dots", v.wrong_dots)("wrong_cells", v.wrong_cells);
}
void describe(auto&& field, Is<JigRun> auto& v) {
    field("outcome", v.outcome)("steps", v.steps)("diagnosis", v.diagnosis)("suspects", v.suspects);
    field("no_module", v.no_module)("picture_mode", v.picture_mode)("jig", v.jig.name);
    field("simulated", v.jig.simulated)("guard_banded", v.jig.guard_banded);
    field("instruments", v.jig.instruments)("jig_error", v.jig_error);
    field("pictures", v.pictures)("proposals", v.proposals)("marked", v.marked);
    field("looking_ms", v.looking_ms)("least_look_ms", v.least_look_ms);
}
void describe(auto&& field, Is<Point> auto& v) {
    field("x", v.x.millionths)("y", v.y.millionths);
}
void describe(auto&& field, Is<Finding> auto& v) {
    field("criterion", v.criterion)("measures", v.measures)("position", v.position);
    field("flags", v.flags)("judge_as", v.judge_as)("note", v.note)("photo", v.photo);
    field("class", v.defect_class);
}
void describe(auto&& field, Is<Defect> auto& v) {
    field("criterion", v.criterion)("class", v.defect_class)("reason", v.reason);
    field("findings", v.findings);
}
void describe(auto&& field, Is<HandReadings> auto& v) {
    field("values", v.values)("bare_backlight", v.bare_backlight);
}
void describe(auto&& field, Is<AttemptNote> auto& v) {
    field("attempt", v.attempt)("position", v.slot.position)("sorting", v.slot.sorting);
    field("lot_unit", v.lot_unit)("serial", v.serial)("test", v.test)("after", v.after);
    field("retests_at_once", v.retests_at_once)("run", v.run)("added", v.added);
    field("withdrawn", v.withdrawn)("readings", v.readings)("corrections", v.corrections);
    field("order", v.trial.order)("trial", v.trial.number);
}
void describe(auto&& field, Is<UnitRecord> auto& v) {
    field("position", v.position)("sorting", v.sorting)("serial", v.serial)("started", v.started);
    field("outcome", v.outcome)("run", v.run)("visual_steps", v.visual_steps);
    field("findings", v.findings)("defects", v.defects)("readings", v.readings);
    field("corrections", v.corrections)("attempt", v.attempt)("ending", v.ending);
    field("lot_unit", v.lot_unit)("round_ms", v.round_ms)("no_round", v.no_round);
    field("order", v.trial.order)("trial", v.trial.number);
}
void describe(auto&& field, Is<SampleStage> auto& v) {
    field("cumulative_n", v.n)("ac", v.ac)("re", v.re);
}
void describe(auto&& field, Is<StoredSample::Class> auto& v) {
    field("class", v.defect_class)("aql", v.aql)("severity", v.severity);
    field("n", v.n)("ac", v.ac)("re", v.re)("severity_reason", v.severity_reason);
    field("stages", v.stages)("type_reason", v.type_reason)("doubt", v.doubt);
}
void describe(auto&& field, Is<StoredSample> auto& v) {
    field("method", v.method)("level", v.level)("size", v.size)("code_letter", v.code_letter);
    field("classes", v.classes)("draw", v.draw)("type", v.type)("choice", v.choice);
    field("switched", v.switched);
}
void describe(auto&& field, Is<StoredLot> auto& v) {
    auto& paper = v.receipt;
    field("supplier", paper.supplier)("lot_number", paper.lot_number)("received", paper.received);
    field("purchase_order", paper.purchase_order)("date_code", paper.date_code);
    field("resubmits", paper.resubmits)("module", v.module)("spec", v.spec);
    field("seed", v.seed)("plant_heard", v.plant_heard)("cartons", paper.cartons);
    field("carton_numbers", paper.carton_numbers)("earlier_deliveries", paper.earlier_deliveries);
    field("spec_revision", v.spec_revision)("order", paper.order);
    describe(field, v.sample);
}
void describe(auto&& field, Is<SpecFile> auto& v) {
    field("name", v.name)("text", v.text);
}
void describe(auto&& field, Is<SpecSource> auto& v) {
    field("files", v.files);
}
void describe(auto&& field, Is<StoredPhoto> auto& v) {
    field("data", v.data);
}
void describe(auto&& field, Is<LotAction> auto& v) {
    field("action", v.kind)("target", v.target)("reason", v.reason);
    field("revision", v.revision)("lost", v.lost)("due", v.due)("reply", v.reply);
    field("code", v.code)("units", v.units)("status", v.status)("defectives", v.defectives);
    field("replaces", v.replaces);
}
void describe(auto&& field, Is<ClassResult> auto& v) {
    field("class", v.defect_class)("severity", v.severity)("verdict", v.verdict);
    field("inspected", v.inspected)("defectives", v.defectives)("known", v.known);
    field("points", v.points);
}
void describe(auto&& field, Is<LotResult> auto& v) {
    field("status", v.status)("finished", v.finished)("counts", v.counts)("classes", v.classes);
    field("overturns", v.overturns)("cannot_pass", v.cannot_pass)("duplicates", v.duplicates);
    field("method", v.method);
}
void describe(auto&& field, Is<Decision> auto& v) {
    field("lot", v.lot)("supplier", v.supplier)("module", v.module)("lot_number", v.lot_number);
    field("size", v.lot_size)("resubmission", v.resubmission)("simulated", v.simulated);
    field("outcome", v.result)("reason", v.reason)("units", v.units)("defects", v.defects);
    field("defective_units", v.defective_units)("first_attempts", v.first_attempts);
    field("first_passes", v.first_passes)("backlight", v.backlight);
    field("backlight_limit", v.backlight_limit)("readings", v.backlight_readings.count);
    field("mean", v.backlight_readings.mean)("sigma", v.backlight_readings.sigma);
    field("codes", v.codes)("rejections", v.rejections);
}
void describe(auto&& field, Is<SupplierAction> auto& v) {
    field("action", v.kind)("supplier", v.supplier)("module", v.module)("class", v.defect_class);
    field("severity", v.severity)("into", v.into)("reason", v.reason)("method", v.method);
    field("chosen_method", v.choice.method)("chosen_type", v.choice.type);
    field("gap_days", v.choice.gap_days);
}
void describe(auto&& field, Is<Account> auto& v) {
    field("name", v.name)("badge", v.badge)("role", v.role)("active", v.active);
    field("secret", v.secret)("note", v.note);
}
void describe(auto&& field, Is<LookingRules> auto& v) {
    field("least_ms", v.least_ms)("check_every", v.check_every);
}
void describe(auto&& field, Is<AttentionCheck> auto& v) {
    field("module", v.module)("missed", v.missed);
}
void describe(auto&& field, Is<PartNumber> auto& v) {
    field("number", v.number)("module", v.module)("supplier", v.supplier)("withdrawn", v.withdrawn);
}
void describe(auto&& field, Is<Site> auto& v) {
    field("company", v.company)("address", v.address)("logo", v.logo)("time_zone", v.time_zone);
    field("form_numbers", v.form_numbers);
}
void describe(auto&& field, Is<JigCheck> auto& v) {
    field("module", v.module)("outcome", v.outcome)("diagnosis", v.diagnosis);
    field("empty_steps", v.empty_steps)("reference", v.reference)("in_doubt", v.in_doubt);
}
void describe(auto&& field, Is<SpecChange> auto& v) {
    field("change", v.kind)("model", v.model)("revision", v.revision)("spec", v.spec);
    field("own_files", v.own_files);
}
void describe(auto&& field, Is<AcceptedDamage> auto& v) {
    field("reason", v.reason)("faults", v.faults)("altered", v.altered)("lots", v.lots);
    field("awaited", v.awaited);
}
void describe(auto&& field, Is<Renaming> auto& v) {
    field("continues", v.continues);
}
void describe(auto&& field, Is<Adoption> auto& v) {
    field("records", v.records)("dismissed", v.dismissed)("reason", v.reason);
}
void describe(auto&& field, Is<QualificationEntry> auto& v) {
    field("qualification", v.qualification)("entry", v.kind)("spec", v.spec);
    field("supplier", v.supplier)("test", v.test)("unit", v.unit)("conditions", v.conditions);
    field("went_in", v.went_in)("came_out", v.came_out)("deviations", v.deviations);
    field("reason", v.reason)("reseated", v.reseated);
}
void describe(auto&& field, Is<StoredPacking> auto& v) {
    field("serials", v.serials);
}
void describe(auto&& field, Is<OrderEntry> auto& v) {
    field("order", v.order)("entry", v.kind)("number", v.number)("module", v.module);
    field("spec", v.spec)("units", v.units)("scanned_only", v.scanned_only)("first", v.first);
}
void describe(auto&& field, Is<Repair> auto& v) {
    field("order", v.order)("position", v.position)("serial", v.serial)("action", v.kind);
    field("cause", v.cause)("note", v.note);
}
void describe(auto&& field, Is<LineRules> auto& v) {
    field("module", v.module)("round_every", v.round_every)("retests", v.retests);
}
void describe(auto&& field, Is<SocketStop> auto& v) {
    field("jig", v.jig)("units", v.own.units)("passes", v.own.passes);
    field("other_units", v.others.units)("other_passes", v.others.passes);
}

template <typename T>
concept Scalar = std::is_arithmetic_v<T> || std::same_as<T, std::string>;
template <typename T>
concept Optional = requires(T value) {
    value.has_value();
};
template <typename T>
concept Map = requires {
    typename T::mapped_type;
};
template <typename T>
concept List = !Scalar<T> && !Map<T> && requires(T value) {
    value.begin();
};

template <typename T>
Tree written(const T& value);
template <typename T>
void read_into(const Tree& tree, T& value);

/// Leaves out what is empty, zero or false, which is what a reader takes an absent key for.
struct FieldWriter {
    Tree& object;
    template <typename T>
    FieldWriter& operator()(const char* key, const T& value) {
        if constexpr (Optional<T>) {
            if (value) {
                object[key] = written(*value);
            }
        } else if constexpr (std::is_arithmetic_v<T>) {
            if (value != T{}) {
                object[key] = value;
            }
        } else if constexpr (requires { value.empty(); }) {
            if (!value.empty()) {
                object[key] = written(value);
            }
        } else {
            object[key] = written(value);
        }
        return *this;
    }
};

struct FieldReader {
    const Tree& object;
    template <typename T>
    FieldReader& operator()(const char* key, T& value) {
        if (const auto found = object.find(key); found != object.end()) {
            read_into(*found, value);
        } else if constexpr (std::is_arithmetic_v<T>) {
            value = {};
        }
        return *this;
    }
};

template <typename T>
Tree written(const T& value) {
    if constexpr (Scalar<T>) {
        return value;
    } else if constexpr (std::same_as<T, Dimension>) {
        return unit_of(value);
    } else if constexpr (std::same_as<T, Fault>) {
        return notation_of(value);
    } else if constexpr (std::same_as<T, Revision>) {
        return written(StoredSample::of(value.plan, value.draw));
    } else if constexpr (std::is_enum_v<T>) {
        return name_of(value);
    } else if constexpr (std::same_as<T, Phrase>) {
        if (value.is_literal()) {
            return value.text();
        }
        Tree list = written(value.arguments());
        if (const std::string id = message_id(value.text()); !id.empty()) {
            return list.empty() ? Tree{{"id", id}} : Tree{{"id", id}, {"with", list}};
        }
        list.insert(list.begin(), value.text());
        return list;
    } else if constexpr (Map<T>) {
        Tree object = Tree::object();
        for (const auto& [key, item] : value) {
            object[written(key).template get<std::string>()] = written(item);
        }
        return object;
    } else if constexpr (List<T>) {
        Tree list = Tree::array();
        for (const auto& item : value) {
            list.push_back(written(item));
        }
        return list;
    } else {
        Tree object = Tree::object();
        describe(FieldWriter{object}, value);
        return object;
    }
}

template <typename T>
T read_as(const Tree& tree) {
    T value{};
    read_into(tree, value);
    return value;
}

template <typename T>
void read_into(const Tree& tree, T& value) {
    if constexpr (Scalar<T>) {
        tree.get_to(value);
    } else if constexpr (std::same_as<T, Dimension>) {
        value = dimension_of(tree.get_ref<const std::string&>());
    } else if constexpr (std::same_as<T, Fault>) {
        value = parse_fault(tree.get_ref<const std::string&>());
    } else if constexpr (std::same_as<T, Revision>) {
        const auto stored = read_as<StoredSample>(tree);
        value = Revision{stored.plan(), stored.draw};
    } else if constexpr (std::is_enum_v<T>) {
        const auto& names = Named<T>::names;
        const auto found = std::ranges::find(names, tree.get_ref<const std::string&>());
        if (found == names.end()) {
            throw std::invalid_argument("unknown value " + tree.dump());
        }
        value = static_cast<T>(found - names.begin());
    } else if constexpr (std::same_as<T, Phrase>) {
        if (tree.is_string()) {
            value = tree.get<std::string>();
            return;
        }
        if (tree.is_object()) {
            value =
                message_with_id(tree.at("id").get<std::string>(),
                                read_as<std::vector<Phrase>>(tree.value("with", Tree::array())));
            return;
        }
        auto parts = read_as<std::vector<Phrase>>(tree.get_ref<const Tree::array_t&>());
        const std::string pattern = current_wording(parts.at(0).text());
        parts.erase(parts.begin());
        value = {pattern, parts};
    } else if constexpr (Optional<T>) {
        value = read_as<typename T::value_type>(tree);
    } else if constexpr (Map<T>) {
        for (const auto& item : tree.items()) {
            read_into(item.value(), value[read_as<typename T::key_type>(item.key())]);
        }
    } else if constexpr (List<T>) {
        for (const auto& item : tree) {
            value.insert(value.end(), read_as<typename T::value_type>(item));
        }
    } else {
        describe(FieldReader{tree}, value);
    }
}

} // namespace

template <typename Value>
std::string encoded(const Value& value) {
    // An instrument's reply or a file's name need not be UTF-8, and must not cost a record.
    return written(value).dump(-1, ' ', false, Tree::error_handler_t::replace);
}

template <typename Value>
Value decoded(const Record& record) {
    try {
        const Tree tree = Tree::parse(record.body);
        auto value = read_as<Value>(tree);
        if constexpr (std::same_as<Value, Decision>) {
            if (!tree.contains("outcome")) {
                value.result =
                    unpacked_result(tree.at("result").get<std::string>(), value.defective_units);
            }
        }
        if constexpr (requires { value.stamp; }) {
            value.stamp = record.stamp;
        }
        return value;
    } catch (const std::exception& error) {
        throw StorageError(
            say("{} cannot be read ({}). Run lcdqc db verify.", record.label(), error.what()));
    }
}

template std::string encoded(const AcceptedDamage&);
template std::string encoded(const Account&);
template std::string encoded(const Adoption&);
template std::string encoded(const AttemptNote&);
template std::string encoded(const AttentionCheck&);
template std::string encoded(const Decision&);
template std::string encoded(const JigCheck&);
template std::string encoded(const LineRules&);
template std::string encoded(const LookingRules&);
template std::string encoded(const LotAction&);
template std::string encoded(const OrderEntry&);
template std::string encoded(const PartNumber&);
template std::string encoded(const QualificationEntry&);
template std::string encoded(const Renaming&);
template std::string encoded(const Repair&);
template std::string encoded(const Site&);
template std::string encoded(const SocketStop&);
template std::string encoded(const SpecChange&);
template std::string encoded(const SpecSource&);
template std::string encoded(const StoredLot&);
template std::string encoded(const StoredPacking&);
template std::string encoded(const StoredPhoto&);
template std::string encoded(const SupplierAction&);
template std::string encoded(const UnitRecord&);

template AcceptedDamage decoded(const Record&);
template Account decoded(const Record&);
template Adoption decoded(const Record&);
template AttemptNote decoded(const Record&);
template AttentionCheck decoded(const Record&);
template Decision decoded(const Record&);
template JigCheck decoded(const Record&);
template LineRules decoded(const Record&);
template LookingRules decoded(const Record&);
template LotAction decoded(const Record&);
template OrderEntry decoded(const Record&);
template PartNumber decoded(const Record&);
template QualificationEntry decoded(const Record&);
template Renaming decoded(const Record&);
template Repair decoded(const Record&);
template Site decoded(const Record&);
template SocketStop decoded(const Record&);
template SpecChange decoded(const Record&);
template SpecSource decoded(const Record&);
template StoredLot decoded(const Record&);
template StoredPacking decoded(const Record&);
template StoredPhoto decoded(const Record&);
template SupplierAction decoded(const Record&);
template UnitRecord decoded(const Record&);

} // namespace lcdqc
