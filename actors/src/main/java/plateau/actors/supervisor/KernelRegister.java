package plateau.actors.supervisor;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.pcollections.HashTreePMap;
import org.pcollections.PMap;
import plateau.actors.aggregator.Kernels;
import plateau.actors.aggregator.PointPlan;
import plateau.actors.journal.Chronicle;
import plateau.actors.store.Codec;

/** What a campaign supervisor remembers: every point that was ever planned, by its storage key, with its kernel. */
record KernelRegister(PMap<String, String> kernels) {
    private static final Codec<Map<String, String>> KERNELS = Codec.TEXT.byName();

    static final Chronicle<Planned, KernelRegister> CHRONICLE = new Chronicle<>(
            new KernelRegister(HashTreePMap.empty()),
            (register, planned) -> new KernelRegister(register.kernels.plusAll(planned.kernels())),
            new Codec<>((planned, out) -> KERNELS.write(planned.kernels(), out), in -> new Planned(KERNELS.read(in))),
            new Codec<>(
                    (register, out) -> KERNELS.write(register.kernels, out),
                    in -> new KernelRegister(HashTreePMap.from(KERNELS.read(in)))));

    /** These points have joined the campaign. */
    record Planned(Map<String, String> kernels) {}

    /** The points that are new. Throws if a known one would now have another kernel. */
    Planned admit(List<PointPlan> plans) {
        plans.forEach(plan -> Kernels.require(plan, kernels.getOrDefault(plan.key(), kernelOf(plan))));
        return new Planned(plans.stream()
                .filter(plan -> !kernels.containsKey(plan.key()))
                .collect(Collectors.toMap(PointPlan::key, KernelRegister::kernelOf)));
    }

    private static String kernelOf(PointPlan plan) {
        return plan.measurement().kernel();
    }
}
