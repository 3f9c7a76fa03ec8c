import dev.thinking.starter.ConsumerProject

def project = new ConsumerProject(basedir)
project.hasTestReports(3)
project.hasCoverageReports()
assert project.counters().LINE == '5/6'
assert project.counters().BRANCH == '3/4'

def rows = project.read('target/thinking/tests.html').findAll(/(?s)<tr id="s-.*?<\/tr>/)
assert rows.find { it.contains('return &quot;fail&quot;') }.count('href="#t-com.acme.FailTests:lowScoreFails"') == 1
assert !rows.find { it.contains('return &quot;pass&quot;') }.contains('FailTests')
