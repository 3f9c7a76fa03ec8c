import dev.thinking.starter.ConsumerProject

def project = new ConsumerProject(basedir)
project.hasTestReports(4)
project.hasCoverageReports()
assert project.counters().LINE == '5/8'
[project.log(), project.read('target/thinking/tests.html')].each {
    assert it.contains('is missing: com.acme.Fixture.')
    assert it.contains('prepare-agent')
}
