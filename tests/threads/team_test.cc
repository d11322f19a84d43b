#include "gss/run/team.hh"

#include <gtest/gtest.h>

#include <stdexcept>
#include <vector>

namespace gss::test {

TEST(Team, EveryTaskIsTakenOnce)
{
    constexpr unsigned height = 12;
    std::atomic<unsigned> leaves = 0;
    run::Team<unsigned> team(8, {height});
    team.run([&](unsigned) {
        while (const std::optional<unsigned> task = team.take()) {
            for (unsigned lower = 0; lower < *task; ++lower)
                team.give(lower);
            ++leaves;
        }
    });
    EXPECT_EQ(leaves, 1U << height);
    EXPECT_FALSE(team.is_dismissed());
}

TEST(Team, AFailureOfOneMemberEndsAllAndReachesTheCaller)
{
    run::Team<int> team(4);
    const auto member = [&](unsigned number) {
        if (number == 2)
            throw std::range_error("failed");
        EXPECT_FALSE(team.take());
    };
    EXPECT_THROW(team.run(member), std::range_error);
}

TEST(Team, ARangeIsSharedOnlyOnceItHasProvedLong)
{
    for (const run::Work work : {run::Work{1}, run::solo_work}) {
        run::Watch watch;
        std::vector<unsigned> visits(10'000);
        std::atomic<bool> was_helped = false;
        run::share_range(visits.size(), 4, watch, [&](unsigned member, std::size_t number) {
            ++visits[number];
            if (member != 0)
                was_helped = true;
            else {
                watch.spend(work);
                while (work > 1 && number > 0 && !was_helped) {
                }
            }
            return true;
        });
        EXPECT_EQ(visits, std::vector(visits.size(), 1U));
        EXPECT_EQ(was_helped, work > 1);
    }
}

} // namespace gss::test
