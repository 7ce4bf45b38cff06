export default {
  Button: (props) => <button type="button" className="button" {...props} />,
};
