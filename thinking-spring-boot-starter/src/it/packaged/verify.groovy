import dev.thinking.starter.ConsumerProject

def project = new ConsumerProject(basedir)
def run = { Map variables, String... arguments ->
    project.java(javaHome, 'deployment', variables, ['-jar', '../target/packaged-1.jar', *arguments])
}
def logs = new File(basedir, 'deployment/logs')

def disabled = run([ACME_NIGHTLY: '1'], '--thinking.enabled=false')
assert disabled.status() == 0
assert disabled.out().readLines().last() == 'hello'
assert !logs.exists()

def first = run([:])
assert first.status() == 0
assert first.out().readLines() == ['APP: hello']
assert first.err().contains('Acme INFO at work')
assert first.err().contains('[com.acme, com.acme.Application, com.acme.__project__')
assert first.err().contains('[dev.thinking.container, dev.thinking.container.Constructors')
assert first.err().contains('root: deployment')
assert logs.listFiles().findAll { it.name ==~ /session_.*\.log/ }*.text*.contains('Acme INFO at work') == [true]

def second = run([ACME_NIGHTLY: '1'])
assert second.out().readLines() == ['APP: good night']
assert second.err().contains('Acme INFO at work')

def dunder = new File(basedir, 'deployment/__log__.java')
dunder.text = dunder.text.replace('logging.format', 'logging.fromat')
def broken = run([:])
assert broken.status() == 1
assert (broken.out() + broken.err()).contains('__log__.java, line 8')
assert (broken.out() + broken.err()).contains('APPLICATION FAILED TO START')
