# Test sets.

import Random

abstract type AbstractTestSet end

struct FallbackTestSet <: AbstractTestSet end

struct FallbackTestSetException <: Exception
    msg::String
end

mutable struct DefaultTestSet <: AbstractTestSet
    description::String
    # Inner sets, and all results but passes.
    results::Vector{Any}
    n_passed::Int
    anynonpass::Bool
    verbose::Bool
    showtiming::Bool
    time_start::Float64
    time_end::Union{Float64,Nothing}
    failfast::Bool
end

function DefaultTestSet(description::AbstractString; verbose::Bool = false,
                        showtiming::Bool = true, failfast::Bool = is_failing_fast(get_testset()))
    return DefaultTestSet(description, [], 0, false, verbose, showtiming, time(), nothing, failfast)
end

is_failing_fast(set::AbstractTestSet) = set isa DefaultTestSet && set.failfast

struct FailFastError <: Exception end

struct TestSetException <: Exception
    pass::Int
    fail::Int
    error::Int
    broken::Int
    errors_and_fails::Vector{Union{Fail,Error}}
end

Base.show(io::IO, e::TestSetException) =
    print(io, "Some tests did not pass: ", e.pass, " passed, ", e.fail, " failed, ", e.error,
          " errored, ", e.broken, " broken.")

const OPEN_SETS = AbstractTestSet[]
const TESTSET_PRINT_ENABLE = Ref(true)

get_testset() = isempty(OPEN_SETS) ? FallbackTestSet() : OPEN_SETS[end]
get_testset_depth() = length(OPEN_SETS)
push_testset(set::AbstractTestSet) = (push!(OPEN_SETS, set); set)
pop_testset() = isempty(OPEN_SETS) ? FallbackTestSet() : pop!(OPEN_SETS)

record(::FallbackTestSet, result::Union{Pass,Broken}) = result
function record(::FallbackTestSet, result::Union{Fail,Error})
    println(result)
    throw(FallbackTestSetException("There was an error during testing"))
end

record(set::DefaultTestSet, result::Pass) = (set.n_passed += 1; result)
record(set::DefaultTestSet, result::Broken) = (push!(set.results, result); result)
record(set::DefaultTestSet, inner::AbstractTestSet) = push!(set.results, inner)
function record(set::DefaultTestSet, result::Union{Fail,Error})
    TESTSET_PRINT_ENABLE[] && println(set.description, ": ", result)
    push!(set.results, result)
    set.failfast && throw(FailFastError())
    return result
end

finish(set::FallbackTestSet) = set
function finish(set::DefaultTestSet)
    set.time_end = time()
    passed, failed, errored, broken = count_results(set)
    set.anynonpass = failed + errored > 0
    get_testset_depth() > 0 && return (record(get_testset(), set); set)
    TESTSET_PRINT_ENABLE[] && print_test_results(set)
    set.anynonpass && throw(TestSetException(passed, failed, errored, broken, filter_errors(set)))
    return set
end

function filter_errors(set::DefaultTestSet)
    found = Union{Fail,Error}[]
    for result in set.results
        result isa DefaultTestSet && append!(found, filter_errors(result))
        result isa Union{Fail,Error} && push!(found, result)
    end
    return found
end

# The macro

macro testset(args...)
    isempty(args) && error("No arguments to @testset")
    body = args[end]
    isexpr(body, :let) && return esc(body)
    isexpr(body, (:block, :for, :call)) ||
        error("Expected function call, begin/end block or for loop as argument to @testset")
    opening = opening_call(args[1:end-1], default_description(body))
    source = QuoteNode(__source__)
    if body.head !== :for
        return :(let set = $opening
                     $(guarded(body, source, :(leave_testset())))
                     finish_testset(set)
                 end)
    end
    step = :(let set = $opening
                 $(guarded(body.args[2], source, :(push!(sets, finish_testset(leave_testset())))))
             end)
    return :(let sets = Any[]
                 $(Expr(:for, escaped_iterations(body.args[1]), Expr(:block, step)))
                 sets
             end)
end

guarded(body, source::QuoteNode, cleanup::Expr) =
    Expr(:try, Expr(:block, Expr(:let, Expr(:block), Expr(:block, esc(body)))), :e,
         Expr(:block, :(record_exception(set, e, $source))), Expr(:block, cleanup))

escaped_iterations(header) = Expr(:block, map(esc, statements_of(header))...)

function default_description(body::Expr)
    body.head === :call && return string(body.args[1])
    body.head === :block && return "test set"
    text = Expr(:string)
    for iteration in statements_of(body.args[1])
        variable = iteration.args[1]
        push!(text.args, string(isempty(text.args) ? "" : ", ", variable, " = "), variable)
    end
    return text
end

function opening_call(args::Tuple, description)
    kind, keywords = nothing, []
    for arg in args
        if arg isa AbstractString || isexpr(arg, :string)
            description = arg
        elseif isexpr(arg, :(=), 2)
            push!(keywords, Expr(:kw, arg.args...))
        elseif arg isa Symbol || isexpr(arg, :.)
            kind = arg
        else
            error("Unexpected argument ", arg, " to @testset")
        end
    end
    return esc(call_with_keywords(GlobalRef(Test, :start_testset), keywords, kind, description))
end

function start_testset(kind, description; options...)
    if kind === nothing
        kind = isempty(OPEN_SETS) ? DefaultTestSet : typeof(get_testset())
    end
    kind isa Type && kind <: AbstractTestSet ||
        error("Expected `", kind, "` to be an AbstractTestSet, it is a ", typeof(kind))
    set = invokelatest(kind, description; options...)::AbstractTestSet
    push!(OUTER_GENERATORS, (copy(Random.default_rng()), copy(Random.SEEDED)))
    copy!(Random.default_rng(), Random.SEEDED)
    return push_testset(set)
end

# The random numbers of a set do not depend on other sets, nor change those of the code around it.
const OUTER_GENERATORS = Tuple{Random.Xoshiro,Random.Xoshiro}[]

function leave_testset()
    current, seeded = pop!(OUTER_GENERATORS)
    copy!(Random.default_rng(), current)
    copy!(Random.SEEDED, seeded)
    return pop_testset()
end

finish_testset(set::AbstractTestSet) = invokelatest(finish, set)

function record_exception(set::AbstractTestSet, e, source::LineNumberNode)
    if e isa FailFastError
        get_testset_depth() > 1 && (finish_early(set); rethrow())
        return println("Fail-fast enabled: Fail or Error occurred\n")
    end
    e isa InterruptException && rethrow()
    invokelatest(record, set, invokelatest(exception_result, :nontest_error, "", e, source))
    return nothing
end

# Keeps the results of a set that will not be finished.
finish_early(set::AbstractTestSet) = invokelatest(record, OPEN_SETS[end-1], set)
