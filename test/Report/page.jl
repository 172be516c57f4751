# RUN: jabs infer --format=html %s > %t.html
# RUN: grep -v '"># ' %t.html | FileCheck %s
# RUN: not grep -E '<(script|img|link)' %t.html
# RUN: jabs infer --format=html %s 'total(::Vector{Int64})' | grep -v '"># ' \
# RUN:   | FileCheck --check-prefix=CALL --implicit-check-not=Float64 %s

function total(xs)
    acc = 0
    for x in xs
        acc += x
    end
    acc
end
unused(r::Ref{Any}) = r[]
broken(x) = x + "<img src=x>"
setting = 1
current() = setting

total([1.5])
current()
setting = "</div><script>alert('&')</script>"
current()
é = "é"; total([2.5])
broken(1)

# CHECK: <h2>Findings: 1</h2>
# CHECK: <a href="#f0-15">{{.*}}page.jl:15</a>: <b>error</b>: {{.*}} [no-method]
# CHECK: <li>in <code>broken(::Int64)</code>, called at <a href="#f0-24">

# CHECK: class="line union" id="f0-7" {{.*}}total(::Vector{Float64})::Union{Float64, Int64}
# CHECK: class="line concrete" id="f0-10"
# CHECK-SAME: +(::Union{Float64, Int64}, ::Float64)::Float64

# A method that nothing calls has the types that it declares.
# CHECK: class="line abstract" id="f0-14"
# CHECK: id="f0-15" {{.*}}spot never{{.*}}&quot;&lt;img src=x&gt;&quot;
# CHECK-NEXT: <div class="finding error">

# A place has the types of every call.
# CHECK: id="f0-17" {{.*}}setting::{{[^"]*}}String
# CHECK: &lt;/div&gt;&lt;script&gt;alert(&apos;&amp;&apos;)

# Columns count characters.
# CHECK: id="f0-23" {{.*}}">total</span>(

# CALL: class="line concrete" id="f0-7"
# CALL: class="line" id="f0-14"
