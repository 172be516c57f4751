# A broadcast wraps its operands, and fails only when it is run.
mutable struct Model
    weights::Union{Nothing,Vector{Float64}}
end

predict(model, xs) = sum(2 .* model.weights .* xs) # expect: no-method
println(predict(Model(isempty(ARGS) ? [1.0] : nothing), [1.0]))
