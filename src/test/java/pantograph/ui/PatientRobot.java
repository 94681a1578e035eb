package pantograph.ui;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import org.assertj.swing.core.Robot;

/** AssertJ's robot waits only for the event queue. This one also waits until the display has delivered its input. */
record PatientRobot(Robot robot, java.awt.Robot display) implements InvocationHandler {
    static Robot around(Robot robot, java.awt.Robot display) {
        return (Robot) Proxy.newProxyInstance(
                Robot.class.getClassLoader(), new Class<?>[] {Robot.class}, new PatientRobot(robot, display));
    }

    @Override
    public Object invoke(Object proxy, Method method, Object[] arguments) throws Throwable {
        try {
            Object result = method.invoke(robot, arguments);
            if (method.getName()
                    .matches(".*[cC]lick|release.*|pressAndRelease.*|rotateMouseWheel|enterText|type|waitForIdle")) {
                display.waitForIdle();
            }
            return result;
        } catch (InvocationTargetException thrown) {
            throw thrown.getCause();
        }
    }
}
