using CsCheck;
using Tame.Frontend.Flow;

namespace Tame.Frontend.Tests.Flow;

public sealed class SlotSetTests
{
    private static readonly Gen<int> Slot = Gen.Int[0, 200];

    [Fact]
    public void A_slot_set_behaves_as_a_set() => Gen.Select(Slot.Array[0, 40], Slot, Slot, Slot).Sample((members, start, end, removed) =>
    {
        SlotSet set = members.Aggregate(default(SlotSet), (all, slot) => all.With(slot)), range = SlotSet.Range(start, end);
        SlotSet union = set | range, intersection = set & range, smaller = set.Without(removed);
        for (int slot = 0; slot < 300; slot++)
        {
            bool isMember = members.Contains(slot), isInRange = slot >= start && slot < end;
            Assert.Equal(
                (isMember, isMember || isInRange, isMember && isInRange, isMember && slot != removed),
                (set.Contains(slot), union.Contains(slot), intersection.Contains(slot), smaller.Contains(slot)));
        }
    });
}
