# Throwing, catching and cleaning up.
# RUN: %infer %s

struct TooBig <: Exception
    value::Int
end

refuse(x) = throw(TooBig(x))
small(x) = x > 9 ? refuse(x) : x

function ornothing(x)
    try
        small(x)
    catch
        nothing
    end
end

function recovered(x)
    try
        return small(x) / 2
    catch err
        err isa TooBig || rethrow()
        return err.value
    end
end

function progress(x)
    stage = :start
    try
        stage = 1
        small(x)
        stage = 2.0
    catch
    end
    return stage
end

function cleanup(x, log)
    try
        return small(x) * 1.0f0
    finally
        push!(log, :done)
    end
end

function alwayscaught(x)
    try
        refuse(x)
        "unreached"
    catch
        :caught
    end
end

function withelse(x)
    try
        small(x)
    catch
        false
    else
        "fine"
    end
end

#? refuse(::Int64) => Union{}
#? small(::Int64) => Int64
#? ornothing(::Int64) => Union{Nothing, Int64}
#? recovered(::Int64) => Union{Float64, Int64}
#? progress(::Int64) => Union{Float64, Int64, Symbol}
#? cleanup(::Int64, ::Vector{Symbol}) => Float32
#? alwayscaught(::Int64) => Symbol
#? withelse(::Int64) => Union{Bool, String}
