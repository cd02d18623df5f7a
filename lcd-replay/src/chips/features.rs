//! The parts of a model's `Module` that are either there or not.

/// Whether the board has a feature, and the builder method that adds it.
pub type Feature<M> = (bool, fn(M) -> M);

pub fn with_features<M>(module: M, features: &[Feature<M>]) -> M {
    features
        .iter()
        .fold(module, |module, &(is_fitted, add)| if is_fitted { add(module) } else { module })
}
