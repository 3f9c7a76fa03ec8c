import dev.thinking.starter.ConsumerProject

def project = new ConsumerProject(basedir)
project.hasTestReports(4)
project.hasCoverageReports()
assert project.counters().LINE == '5/8'
for (text in [project.log(), project.read('target/thinking/tests.html')]) {
    assert text.contains('is missing: com.acme.Fixture.')
    assert text.contains('prepare-agent')
}

def rows = project.read('target/thinking/tests.html').findAll(/(?s)<tr id="s-.*?<\/tr>/)
assert rows.find { it.contains('return &quot;fail&quot;') }.count('href="#t-com.acme.FailTests:lowScoreFails"') == 1
assert !rows.find { it.contains('return &quot;pass&quot;') }.contains('FailTests')
