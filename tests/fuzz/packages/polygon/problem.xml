<problem><judging><testset name="tests">
<time-limit>1000</time-limit><memory-limit>9000000</memory-limit>
<input-path-pattern>%01d.in</input-path-pattern>
<tests><test group="a" points="5" sample="true"/><test cmd="1 2" from-file="2" group="b"/></tests>
<groups><group name="b" points-policy="complete-group">
<dependencies><dependency group="a"/></dependencies></group></groups></testset></judging>
<files><executables><executable><source path="1.in"/></executable></executables></files>
<assets><checker name="std::wcmp.cpp"/>
<solutions><solution tag="main"><source path="1.in"/></solution></solutions></assets></problem>
