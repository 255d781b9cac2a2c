#include "station/ui/screens/qa/set_up_screen.hpp"

#include "station/ui/screens/qa/looking_screen.hpp"
#include "station/ui/screens/qa/part_numbers_screen.hpp"
#include "station/ui/screens/qa/people_screen.hpp"
#include "station/ui/screens/qa/plans_screen.hpp"
#include "station/ui/screens/qa/site_screen.hpp"
#include "station/ui/screens/qa/specs_screen.hpp"

namespace lcdqc::ui {

SetUpScreen::SetUpScreen(Station& at) : ChoiceScreen(at, "set-up", say("Set-up")) {
    list->set({{say("Module specs"), say("The limits that each module is tested against."),
                [this] { open<SpecsScreen>(); }},
               {say("People"), say("Accounts, badges and PINs."), [this] { open<PeopleScreen>(); }},
               {say("Looking at the pictures"),
                say("Least times, attention checks, and each inspector's record."),
                [this] { open<LookingScreen>(); }},
               {say("Compare plans"), say("What other AQLs and severities would catch."),
                [this] { open<PlansScreen>(); }},
               {say("Part numbers"), say("Our own and the suppliers' numbers for each module."),
                [this] { open<PartNumbersScreen>(); }},
               {say("Company and time zone"), say("What documents are headed with."),
                [this] { open<SiteScreen>(); }}});
}

} // namespace lcdqc::ui
