println(length(current_exceptions()), " ", typeof(current_exceptions()))
try
    error("first")
catch
    try
        throw(2)
    catch
        println([exception for (exception, _) in current_exceptions()])
        println(current_exceptions(backtrace = false)[end])
        println(fetch(@async length(current_exceptions())))
    end
    println(length(current_exceptions()))
end
println(isempty(current_exceptions()))
