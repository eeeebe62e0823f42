package plateau.physics.plan;

/** From this time on, λ is this factor times the point's. */
public record LambdaChange(double time, double factor) {}
