# A broadcast wraps its operands, which does not undo a test of one.
mutable struct Model
    weights::Union{Nothing,Vector{Float64}}
end

function predict(model, xs)
    model.weights === nothing && error("not fitted")
    return sum(2 .* model.weights .* xs)
end
println(predict(Model(isempty(ARGS) ? [1.0] : nothing), [1.0]))
