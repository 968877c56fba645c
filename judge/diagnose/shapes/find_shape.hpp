#pragma once

#include "diagnose/generators/generator.hpp"
#include "problem/cases/input_shape.hpp"

namespace spar {

/// Infers the shape of a problem's inputs from `examples` and `failing`, and from a few hundred
/// inputs of its generator if that is a contestant's. `generator` may be null.
InputShape infer_with_generator(const Generator* generator, const JudgeContext& context,
                                std::vector<shape::Example> examples,
                                const std::optional<shape::Example>& failing = {});

/// The shape in the problem's file, or else the one inferred from its cases and its generator.
InputShape find_shape(const Problem& problem, const JudgeContext& context,
                      const Generator* generator = nullptr);

}  // namespace spar
