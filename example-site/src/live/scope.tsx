const scope = {
  Button: (props) => <button type="button" className="button" {...props} />,
};

export default scope;
